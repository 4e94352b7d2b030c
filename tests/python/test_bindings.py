"""Compares the ctypes declarations with quelim.h."""
import ctypes
import re
import unittest
from pathlib import Path

import quelim
from quelim import _library

ROOT = Path(__file__).parents[2]
SCALARS = {"void": None, "size_t": ctypes.c_size_t, "uint64_t": ctypes.c_uint64,
           "unsigned": ctypes.c_uint, "double": ctypes.c_double,
           "qe_trace_callback": _library.TraceCallback}


def matches(declared, c_type):
    base, depth = re.findall(r"\w+", c_type.replace("const", ""))[0], c_type.count("*")
    if depth == 0:
        return declared is SCALARS.get(base, ctypes.c_int)  # the others are enumerations
    if declared in (ctypes.c_void_p, ctypes.c_char_p):
        return depth == 1 and (declared is ctypes.c_void_p or base in ("char", "uint8_t"))
    if depth == 2:
        return declared._type_ in (ctypes.c_void_p, ctypes.c_char_p)
    return matches(declared._type_, base)


class Bindings(unittest.TestCase):
    def test_declarations_match_the_header(self):
        header = (ROOT / "include" / "quelim.h").read_text()
        for name in " ".join([*_library.FALLIBLE, *_library.INFALLIBLE]).split():
            result, arguments = re.search(rf"QE_API ([\w *]+)\bqe_{name}\((.*?)\);", header,
                                          re.DOTALL).groups()
            c_types = [result] + [each for each in arguments.split(",") if each != "void"]
            function = getattr(_library.lib, "qe_" + name)
            declared = [function.restype, *function.argtypes]
            self.assertEqual(len(declared), len(c_types), name)
            self.assertTrue(all(map(matches, declared, c_types)), name)

    def test_version_is_the_project_s(self):
        self.assertIn(f"  version: '{quelim.__version__}',", (ROOT / "meson.build").read_text())
