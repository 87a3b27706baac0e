"""Where the Help menu leads in the manual."""

CONTENTS = "README.md"
GETTING_STARTED = "getting-started.md"
KEYS = "getting-started.md#keys"
