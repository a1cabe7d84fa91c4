"""Opens and saves FCStd files for the `fits` command, without running or losing what they hold."""
