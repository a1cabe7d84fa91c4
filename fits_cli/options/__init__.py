"""The options that several commands share, and the records that they are parsed into."""
