"""The calls of quelim.h, in the package's own copy of the library. ctypes releases the GIL."""
import ctypes
from collections.abc import Sequence
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_uint, c_uint64, c_void_p
from functools import partial
from importlib import resources
from operator import attrgetter
from typing import Any

from ._errors import bad_input, error_for

lib = ctypes.CDLL(str(resources.files("quelim") / "libquelim.so.0"))

TraceCallback = ctypes.CFUNCTYPE(None, c_void_p, c_uint, c_char_p, c_double)

HANDLE, TEXT, SIZE = c_void_p, c_char_p, c_size_t
OUT, HANDLES, NAMES, INT_OUT = POINTER(c_void_p), POINTER(c_void_p), POINTER(TEXT), POINTER(c_int)

# The arguments of the calls that return a qe_status. Calls on one line have the same ones.
FALLIBLE: dict[str, list[Any]] = {
    "context_new problem_field": [OUT, TEXT],
    "method_from_name syntax_from_name": [INT_OUT, TEXT],
    "context_set_method context_set_certify context_set_isolated": [HANDLE, c_int],
    "context_set_error_bound context_set_timeout": [HANDLE, c_double],
    "context_set_seed context_set_memory_limit": [HANDLE, c_uint64],
    "context_set_threads": [HANDLE, c_uint],
    "context_set_trace": [HANDLE, TraceCallback, c_void_p],
    "element_from_bytes": [OUT, HANDLE, c_int, TEXT, SIZE],
    "element_to_bytes": [INT_OUT, OUT, POINTER(SIZE), HANDLE],
    "element_numerator element_denominator poly_constant poly_neg": [OUT, HANDLE],
    "element_coordinate points_coordinate": [OUT, HANDLE, SIZE, SIZE],
    "element_div poly_add poly_mul formula_implies formula_iff": [OUT, HANDLE, HANDLE],
    "element_generator poly_term_coefficient poly_list_get": [OUT, HANDLE, SIZE],
    "poly_variable request_parse objective_parse objective_from_formula": [OUT, HANDLE, TEXT],
    "poly_pow": [OUT, HANDLE, c_uint64],
    "formula_constant formula_atom formula_print": [OUT, HANDLE, c_int],
    "formula_not formula_poly request_formula objective_from_poly": [OUT, HANDLE],
    "formula_and formula_or": [OUT, HANDLE, HANDLES, SIZE],
    "formula_exists formula_forall": [OUT, NAMES, SIZE, HANDLE],
    "formula_operand formula_list_get points_modulus": [OUT, HANDLE, SIZE],
    "formula_relation": [INT_OUT, HANDLE],
    "eliminate canonical formula_groebner cells sample model points_cases": [OUT, HANDLE],
    "eliminate_assuming": [OUT, HANDLE, HANDLE],
    "verify": [INT_OUT, INT_OUT, OUT, HANDLE, HANDLE],
    "solve count_solutions": [OUT, HANDLE, NAMES, SIZE, HANDLE],
    "minimize maximize": [OUT, HANDLE, HANDLE, NAMES, SIZE, HANDLE],
    "plot": [OUT, INT_OUT, HANDLE, NAMES, SIZE, HANDLES, HANDLES],
    "cases_condition cases_value expression_operand": [OUT, HANDLE, SIZE],
    "cases_comparison": [OUT, INT_OUT, OUT, HANDLE, SIZE, SIZE],
    "expression_poly certificate_new": [OUT, HANDLE],
    "certificate_inequations certificate_equations certificate_cofactors": [OUT, HANDLE, SIZE],
    "components_new components_formulas components_absolute": [OUT, HANDLE],
}

# The result and then the arguments of the other calls.
INFALLIBLE: dict[str, list[Any]] = {
    "last_error version": [TEXT],
    "context_field context_characteristic expression_variable": [TEXT, HANDLE],
    "context_generator_name poly_variable_name points_variable_name": [TEXT, HANDLE, SIZE],
    "formula_bound_variable_name formula_free_variable_name": [TEXT, HANDLE, SIZE],
    "request_unknown_name cases_unknown_name": [TEXT, HANDLE, SIZE],
    "context_generator_count poly_variable_count poly_term_count poly_list_length": [SIZE, HANDLE],
    "formula_bound_variable_count formula_free_variable_count": [SIZE, HANDLE],
    "formula_operand_count formula_list_length points_count points_variable_count": [SIZE, HANDLE],
    "request_unknown_count cases_unknown_count cases_length": [SIZE, HANDLE],
    "expression_operand_count certificate_count": [SIZE, HANDLE],
    "element_degree cases_comparison_count": [SIZE, HANDLE, SIZE],
    "formula_kind expression_kind_of formula_certainty formula_list_certainty": [c_int, HANDLE],
    "poly_list_certainty points_certainty cases_certainty": [c_int, HANDLE],
    "poly_equal": [c_int, HANDLE, HANDLE],
    "cases_kind": [c_int, HANDLE, SIZE],
    "expression_number": [c_uint64, HANDLE],
    "cases_count": [c_uint64, HANDLE, SIZE],
    "poly_term_exponent certificate_exponent": [c_uint64, HANDLE, SIZE, SIZE],
    "context_cancel context_free string_free bytes_free element_free poly_free": [None, HANDLE],
    "poly_list_free formula_free formula_list_free points_free cases_free": [None, HANDLE],
    "expression_free objective_free request_free certificate_free components_free": [None, HANDLE],
}


def check(status: int) -> None:
    if status != 0:
        raise error_for(lib.qe_last_error().decode(errors="replace"), status)


def declare(names: str, result: Any, arguments: list[Any]) -> None:
    for name in names.split():
        function = getattr(lib, "qe_" + name)
        function.restype, function.argtypes = result, arguments


for group, signature in FALLIBLE.items():
    declare(group, c_int, signature)
for group, signature in INFALLIBLE.items():
    declare(group, signature[0], signature[1:])


class Handle(c_void_p):
    """Owns what a call puts in it, until qe_KIND_free(). Handles may be freed in any order."""

    def __init__(self, kind: str) -> None:
        pointer = c_void_p.from_address(ctypes.addressof(self))  # `self` would make a cycle
        self.free = partial(getattr(lib, f"qe_{kind}_free"), pointer)

    # This runs no Python code, in which a KeyboardInterrupt could arrive and be discarded.
    __del__: Any = property(attrgetter("free"))

    def text(self) -> str:
        """The contents of a handle of the kind "string"."""
        return ctypes.string_at(self).decode() if self else ""


def encoded(text: str) -> bytes:
    if not isinstance(text, str) or "\0" in text:
        raise bad_input(f"expected text without a null character, but got {text!r}")
    return text.encode(errors="backslashreplace")


def name_array(names: Sequence[str]) -> tuple[Any, int]:
    return (TEXT * len(names))(*map(encoded, names)), len(names)


def handle_array(handles: Sequence[Handle | None]) -> Any:
    array: Any = (HANDLE * len(handles))(*handles)
    array.owners = handles  # the array itself has only their addresses
    return array


def names_in(handle: Handle, family: str) -> list[str]:
    """What qe_FAMILY_count() and qe_FAMILY_name() list."""
    count, name = getattr(lib, f"qe_{family}_count"), getattr(lib, f"qe_{family}_name")
    return [name(handle, i).decode() for i in range(count(handle))]


def constant_named(kind: str, name: str) -> int:
    """The qe_method or the qe_syntax with a name."""
    value = c_int()
    check(getattr(lib, f"qe_{kind}_from_name")(byref(value), encoded(name)))
    return value.value
