"""The message about an unexpected error. It blocks nothing."""

from PySide6.QtWidgets import QApplication, QDialog, QHBoxLayout, QPlainTextEdit, QPushButton, QVBoxLayout

from permscope_desktop.widgets import fonts, plain

_MOST_LINES = 2000


class FaultMessage(QDialog):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle("Something went wrong – Permscope")
        self.words = plain.label(wrap=True)
        self.details = QPlainTextEdit(readOnly=True, maximumBlockCount=_MOST_LINES)
        self.details.setAccessibleName("Details of the error")
        self.details.setFont(fonts.mono_font())
        self.details.hide()
        self.show_button = QPushButton("&Show details")
        self.show_button.setCheckable(True)
        self.copy_button = QPushButton("&Copy details")
        self.close_button = QPushButton("Close")
        self._arrange()
        self.close_button.setDefault(True)
        self.close_button.setFocus()
        self.show_button.toggled.connect(self._show_details)
        self.copy_button.clicked.connect(self._copy)
        self.close_button.clicked.connect(self.accept)

    def tell(self, words: str, details: str) -> None:
        self.words.setText(words)
        self.details.appendPlainText(details)
        self.copy_button.setText("&Copy details")
        if not self.isVisible():
            self.adjustSize()
            self.show()

    def _arrange(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.show_button)
        buttons.addWidget(self.copy_button)
        buttons.addStretch()
        buttons.addWidget(self.close_button)
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addWidget(self.words)
        layout.addWidget(self.details, 1)
        layout.addLayout(buttons)
        self.words.setMinimumWidth(80 * self.fontMetrics().averageCharWidth())

    def _show_details(self, shown: bool) -> None:
        self.details.setVisible(shown)
        self.adjustSize()

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.details.toPlainText())
        self.copy_button.setText("&Copied")
