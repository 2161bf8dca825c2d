"""The example notebook in a real kernel. With --update, its outputs are stored anew."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

PATH = Path(__file__).parents[2] / "examples" / "table_to_lfunction.ipynb"


def outputs_of(notebook):
    return [cell.get("outputs") for cell in notebook.cells]


stored = nbformat.read(PATH, 4)
fresh = NotebookClient(nbformat.read(PATH, 4), record_timing=False,
                       resources={"metadata": {"path": PATH.parent}}).execute()
if "--update" in sys.argv:
    fresh.metadata = stored.metadata
    nbformat.write(fresh, PATH)
elif outputs_of(fresh) != outputs_of(stored):
    sys.exit("The notebook's outputs have changed.")
print(f"The {len(fresh.cells)} cells of the notebook ran.")
