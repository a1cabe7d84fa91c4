"""What the commands print: tables, JSON and help, in the chosen language."""
