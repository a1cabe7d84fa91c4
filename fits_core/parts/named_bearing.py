"""The seats of a bearing that is given by its designation."""

from dataclasses import replace

from fits_core.joints.bearings import Service, bearing
from fits_core.joints.model import Joint
from fits_core.messages import Message
from fits_core.parts.catalogue import bearing_class_in, find_bearing
from fits_core.support.decimals import json_number


def named_bearing(
    designation: str,
    service: Service | None = None,
    shaft: str | None = None,
    housing: str | None = None,
    rolling: str | None = None,
    bearing_class: str | None = None,
) -> Joint:
    """Returns the joint of a catalogue bearing with its shaft and its housing.

    The designation gives the rolling elements and the precision class, unless the arguments name them.

    >>> named_bearing("6-205").designation
    '⌀25L6/k6, ⌀52H7/l6'
    """
    size, *others = find_bearing(designation)
    service = replace(
        service or Service(),
        rolling=rolling or size.rolling,
        bearing_class=bearing_class or bearing_class_in(designation),
    )
    joint = bearing(size.bore, size.outside, service, shaft, housing)
    facts = {
        "iso_designation": size.iso,
        **({"gost_designation": size.gost} if size.gost else {}),
        "kind": size.kind,
        "bore_mm": json_number(size.bore),
        "outside_mm": json_number(size.outside),
        "width_mm": json_number(size.width),
    }
    notes = [
        Message("the number also names {0}, {1}, which takes the same seats", item.kind, item.sizes)
        for item in others
    ]
    if size.is_tapered:
        notes.append(
            Message("the rings' limits are a radial bearing's; a tapered bearing's are not available")
        )
        if size.gost and size.gost in designation:
            notes.append(
                Message("{0} is read as GOST; in ISO it is an angular contact ball bearing", size.gost)
            )
    return replace(joint, facts={**facts, **joint.facts}, notes=(*notes, *joint.notes))
