"""Seeded walks through edits. FITS_FIRST_WALK, FITS_WALKS and FITS_WALK_STEPS make them longer."""

import os


def seeds(usual):
    return range(int(os.environ.get("FITS_FIRST_WALK", 0)), int(os.environ.get("FITS_WALKS", usual)))


def walk(day, moves, last=()):
    """Makes each move once in a random order, then any that are still asked for, and verifies after each."""
    count, done = int(os.environ.get("FITS_WALK_STEPS", len(moves))), []
    chosen = [*day.random.sample(moves, len(moves)), *day.random.choices(moves, k=count)][:count]
    for move in [*chosen, *last]:
        done.append(move)
        try:
            getattr(day, move)()
            day.verify()
        except Exception as error:
            error.add_note(f"after {' '.join(done)}")
            raise
