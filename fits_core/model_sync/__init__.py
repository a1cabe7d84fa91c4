"""The decisions that keep a drawing true to its model. They need no CAD program."""
