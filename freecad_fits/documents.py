"""Finds the documents that belong together through links, and whether a change to one can be saved."""

import os
import stat
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import FreeCAD

from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError
from fits_core.messages import Message
from freecad_fits.objects import Document
from freecad_fits.records import record_text


def related_documents(objects: Iterable[Any]) -> list[Document]:
    """Returns the objects' documents, the documents that link to them, and all that these are built from."""
    homes = {getattr(obj, "Document", obj) for obj in objects}
    opened = FreeCAD.listDocuments().values()
    users = [doc for doc in opened if doc in homes or homes & set(doc.getDependentDocuments(False))]
    wanted = {source for doc in users for source in doc.getDependentDocuments(False)}
    return [doc for doc in opened if doc in wanted or doc in users]


def document_groups() -> list[list[Document]]:
    """Returns the open documents, in groups that no link leads out of."""
    opened: list[Document] = list(FreeCAD.listDocuments().values())
    groups: list[set[Document]] = []
    for doc in opened:
        linked = {doc, *doc.getDependentDocuments(False)}
        joined = linked.union(*(group for group in groups if group & linked))
        groups = [*(group for group in groups if not group & linked), joined]
    return [[doc for doc in opened if doc in group] for group in groups]


def load_fully(objects: Sequence[Any]) -> list[Any]:
    """Reopens the related files that FreeCAD has loaded only in part, and so would not save.

    Reopening makes their objects anew, so it returns the given objects or documents as they are afterwards.
    """
    partial = [doc.FileName for doc in related_documents(objects) if doc.Partial]
    if not partial:
        return list(objects)
    names = [
        (obj.Document.FileName, obj.Name) if hasattr(obj, "Document") else (obj.FileName, "")
        for obj in objects
    ]
    active = FreeCAD.ActiveDocument.FileName if FreeCAD.ActiveDocument else ""
    loaded = {path: FreeCAD.openDocument(path, True) for path in partial}
    for doc in FreeCAD.listDocuments().values():
        if doc.FileName == active:
            FreeCAD.setActiveDocument(doc.Name)
    return [
        obj if path not in loaded else loaded[path].getObject(name) if name else loaded[path]
        for obj, (path, name) in zip(objects, names, strict=True)
    ]


def refuse_unsavable(changed: Iterable[Document], documents: Sequence[Document]) -> None:
    """Refuses, with FitsError, a changed document that is partly loaded, or is linked to and read-only.

    A file that another links to cannot be saved under a new name instead.
    """
    linked = {source for doc in documents for source in doc.getDependentDocuments(False) if source is not doc}
    for doc in changed:
        if doc.Partial:
            raise FitsError(Message("{0} is only partly loaded; open it and try again", _file_name(doc)))
        if doc in linked and _is_read_only(Path(doc.FileName)):
            raise FitsError(
                Message("{0} is read-only, so a change to its part could not be saved", _file_name(doc))
            )


def fingerprints(documents: Iterable[Document]) -> dict[Document, list[str]]:
    """Returns the stored records of each document, by which saving_remarks later tells what has changed."""
    return {doc: list(filter(None, map(record_text, doc.Objects))) for doc in documents}


def saving_remarks(before: Mapping[Document, list[str]]) -> list[Remark]:
    """Returns a reminder to save each linked file that has changed since the fingerprints `before`.

    Saving the active document does not save the others.
    """
    return [
        Remark(Level.NOTE, None, Message("save {0} too: it holds part of this change", _file_name(doc)))
        for doc, after in fingerprints(before).items()
        if len(before) > 1 and after != before[doc] and doc is not FreeCAD.ActiveDocument
    ]


def _file_name(doc: Document) -> str:
    return Path(doc.FileName).name or doc.Label


def _is_read_only(path: Path) -> bool:
    """Returns True if the file must not be written.

    An administrator may write to any file, so the file's own permission counts as well.
    """
    writable = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
    return path.is_file() and not (os.access(path, os.W_OK) and path.stat().st_mode & writable)
