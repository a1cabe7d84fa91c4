"""Numbers, files, stored records and translations. Nothing here knows a standard."""
