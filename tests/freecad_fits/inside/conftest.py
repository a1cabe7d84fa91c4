import FreeCAD
import FreeCADGui
import pytest
from PySide import QtWidgets
from scene import Unit, settle


@pytest.fixture(autouse=True)
def clean_slate():
    yield
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox):
        box.close()
    settle()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    FreeCAD.Units.setSchema(0)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").Clear()
    settle()


@pytest.fixture
def unit():
    return Unit()
