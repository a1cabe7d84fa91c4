"""Types the little that is fixed about FreeCAD's objects, which get most of their properties at run time."""

from typing import Any, Protocol


class Document(Protocol):
    """A FreeCAD document, App::Document."""

    Name: str
    Label: str
    FileName: str
    Objects: list["DocumentObject"]

    def findObjects(self, type_name: str, /) -> list["DocumentObject"]: ...
    def addObject(self, type_name: str, name: str, /) -> "DocumentObject": ...
    def getObject(self, name: str, /) -> "DocumentObject": ...
    def removeObject(self, name: str, /) -> None: ...
    def __getattr__(self, name: str) -> Any: ...
    def __setattr__(self, name: str, value: Any) -> None: ...


class DocumentObject(Protocol):
    """An object in a FreeCAD document, such as a part, a page or a dimension."""

    Name: str
    Label: str
    Document: Document
    PropertiesList: list[str]

    def isDerivedFrom(self, type_name: str, /) -> bool: ...
    def __getattr__(self, name: str) -> Any: ...
    def __setattr__(self, name: str, value: Any) -> None: ...
