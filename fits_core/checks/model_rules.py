"""Rules about a FreeCAD model rather than one sheet. The workbench reports their findings."""

from fits_core.checks.model import Severity, sheet_rule

SEAT_WITHOUT_FIT, FIT_NOT_SHOWN, BEARING_SEAT = "seat-without-fit", "fit-not-shown", "bearing-seat"
MODEL_MISMATCH = "model-mismatch"

for _name, _standard, _explanation in (
    (
        SEAT_WITHOUT_FIT,
        "GOST 2.307, ISO 129-1",
        "A seat that Find fits is sure of, such as a bearing's, has no class. "
        "It would be made to the general tolerance.",
    ),
    (
        FIT_NOT_SHOWN,
        "GOST 2.307, ISO 129-1",
        "A face of the model has a class, but no page of an open document shows it.",
    ),
    (
        BEARING_SEAT,
        "GOST 3325",
        "The class of a rolling bearing's seat does not suit its ring: it is too coarse, too loose for the "
        "ring that turns or too tight for the one that stands, or the ring itself has a class of ISO 286.",
    ),
    (
        MODEL_MISMATCH,
        "GOST 2.307, ISO 129-1",
        "Measured again, the model contradicts the page: a typed class or diameter sign, a symbol's value or "
        "the surface that it points at, or the scale in a drawn part's title block. Or a feature has "
        "failed, and the part has kept its old shape.",
    ),
):
    sheet_rule(_name, Severity.WARNING, _standard, _explanation)(lambda sheet, settings: ())
