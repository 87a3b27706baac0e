"""The lessons that are installed with Permscope."""

LESSON_SUFFIX = ".toml"

TOUR = "tour"

TITLES = {
    TOUR: "A five-minute tour",
    "restriction": "Restriction to orbits",
    "blocks": "The action on blocks",
    "images": "Maps by generator images",
    "cube": "The cube, taken apart",
}
"""Each key names a file in permscope_resources/lessons. With the titles here, the menu reads no file."""
