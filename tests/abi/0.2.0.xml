<abi-corpus version='2.1' soname='libquelim.so.0'>
  <elf-function-symbols>
    <elf-symbol name='qe_bytes_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_canonical' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_certainty' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_comparison' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_comparison_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_comparison_unknown' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_condition' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_formula' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_kind' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_length' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_print' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_unknown_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_unknown_name' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cases_value' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cells' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_cofactors' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_equations' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_exponent' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_inequations' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_new' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_certificate_print' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_basis' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_condition' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_length' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_cgs_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_check_equivalence' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_check_implication' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_closure' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_absolute' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_degree' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_dimension' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_equations' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_formulas' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_generic_point' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_variable_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_components_variable_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_cancel' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_characteristic' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_field' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_generator_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_generator_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_modulus' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_certify' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_error_bound' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_isolated' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_memory_limit' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_method' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_progress' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_seed' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_threads' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_timeout' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_set_trace' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_statistic' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_context_uncancel' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_count_solutions' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_decide' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_decode' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_dimension' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_disjunctive_form' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_add' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_coordinate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_degree' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_denominator' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_div' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_equal' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_from_bytes' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_from_int' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_from_mpfr' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_from_mpq' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_from_mpz' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_generator' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_is_zero' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_mul' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_numerator' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_parse' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_sub' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_to_bytes' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_to_int' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_to_mpfr' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_to_mpq' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_element_to_mpz' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_eliminate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_eliminate_assuming' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_approximate' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_kind_of' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_number' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_operand' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_operand_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_poly' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_print' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_expression_variable' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_and' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_atom' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_bound_variable_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_bound_variable_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_constant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_evaluate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_exists' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_forall' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_free_variable_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_free_variable_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_groebner' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_iff' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_implies' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_kind' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_list_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_list_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_list_get' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_list_length' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_list_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_not' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_operand' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_operand_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_or' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_parse' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_poly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_relation' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_formula_with_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_groebner' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_last_error' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_last_error_column' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_last_error_line' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_limit_solves' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_macaulay_matrix' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_charpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_column_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_determinant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_entry' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_matrix_row_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_maximize' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_method_from_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_minimize' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_model' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_objective_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_objective_from_formula' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_objective_from_poly' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_objective_parse' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_order_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_order_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_denominator' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_modulus' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_numerator' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_parameter' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_power' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_parametrisation_root' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_perturbed_resultant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_plot' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_approximate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_bounds' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_cases' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_compare' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_coordinate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_modulus' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_multiplicity' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_root_interval' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_sign' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_to_mpfr' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_variable_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_points_variable_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_add' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_constant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_equal' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_evaluate' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_from_fmpq_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_from_fmpz_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_from_nmod_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_from_terms' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_certainty' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_get' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_length' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_list_slice' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_mul' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_neg' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_parse' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_pow' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_print' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_sub' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_subresultants' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_substitute' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_term_coefficient' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_term_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_term_exponent' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_to_fmpq_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_to_fmpz_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_to_nmod_mpoly' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_variable' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_variable_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_poly_variable_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_problem_field' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_projective_roots' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_radical' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_radical_contains' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_condition' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_pivot_column' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_pivot_row' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_rank_cases_rank' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_real_roots' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_asks' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_formula' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_objective' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_parse' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_unknown_count' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_request_unknown_name' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_resultant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sample' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sign_table_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sign_table_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sign_table_length' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sign_table_new' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_sign_table_sign' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_simple_refinement' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_run' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_certainty' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_close' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_free' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_has_ended' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_new' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_step' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_session_write' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_smtlib_stream' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_solve' version='QUELIM_0.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_statistic_count' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_statistic_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_string_free' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_syntax_from_name' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_tarski_query' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_u_resultant' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_verify' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_version' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='qe_version_number' version='QUELIM_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='cases.c' language='LANG_C11'>
    <enum-decl name='qe_case_kind' id='9de8a5ee'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_CASE_SOLUTIONS' value='0'/>
      <enumerator name='QE_CASE_FINITE' value='1'/>
      <enumerator name='QE_CASE_INFINITE' value='2'/>
      <enumerator name='QE_CASE_ATTAINED' value='3'/>
      <enumerator name='QE_CASE_NOT_ATTAINED' value='4'/>
      <enumerator name='QE_CASE_UNBOUNDED' value='5'/>
      <enumerator name='QE_CASE_INFEASIBLE' value='6'/>
    </enum-decl>
    <enum-decl name='qe_certainty' id='b955e84c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_PROBABLE' value='0'/>
      <enumerator name='QE_PROVED' value='1'/>
    </enum-decl>
    <enum-decl name='qe_expression_kind' id='f845a404'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_EXPRESSION_POLY' value='0'/>
      <enumerator name='QE_EXPRESSION_SUM' value='1'/>
      <enumerator name='QE_EXPRESSION_PRODUCT' value='2'/>
      <enumerator name='QE_EXPRESSION_QUOTIENT' value='3'/>
      <enumerator name='QE_EXPRESSION_POWER' value='4'/>
      <enumerator name='QE_EXPRESSION_RADICAL' value='5'/>
      <enumerator name='QE_EXPRESSION_ROOT' value='6'/>
    </enum-decl>
    <enum-decl name='qe_relation' id='a6ab0837'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_RELATION_EQ' value='0'/>
      <enumerator name='QE_RELATION_NE' value='1'/>
      <enumerator name='QE_RELATION_LT' value='2'/>
      <enumerator name='QE_RELATION_LE' value='3'/>
      <enumerator name='QE_RELATION_GT' value='4'/>
      <enumerator name='QE_RELATION_GE' value='5'/>
    </enum-decl>
    <enum-decl name='qe_status' id='b897cc41'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_OK' value='0'/>
      <enumerator name='QE_ERROR_SYNTAX' value='1'/>
      <enumerator name='QE_ERROR_ARGUMENT' value='2'/>
      <enumerator name='QE_ERROR_UNSUPPORTED' value='3'/>
      <enumerator name='QE_ERROR_TIMEOUT' value='4'/>
      <enumerator name='QE_ERROR_MEMORY' value='5'/>
      <enumerator name='QE_ERROR_CANCELLED' value='6'/>
      <enumerator name='QE_ERROR_LIMIT' value='7'/>
      <enumerator name='QE_ERROR_INTERNAL' value='8'/>
      <enumerator name='QE_ERROR_CRASHED' value='9'/>
    </enum-decl>
    <enum-decl name='qe_syntax' id='599bfa1c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_SYNTAX_TEXT' value='0'/>
      <enumerator name='QE_SYNTAX_JSON' value='1'/>
      <enumerator name='QE_SYNTAX_SMTLIB' value='2'/>
      <enumerator name='QE_SYNTAX_LATEX' value='3'/>
      <enumerator name='QE_SYNTAX_MATHEMATICA' value='4'/>
      <enumerator name='QE_SYNTAX_REDLOG' value='5'/>
      <enumerator name='QE_SYNTAX_SINGULAR' value='6'/>
      <enumerator name='QE_SYNTAX_SYMPY' value='7'/>
    </enum-decl>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='qe_case_kind' type-id='9de8a5ee' id='8b5041ea'/>
    <typedef-decl name='qe_cases' type-id='e8d387a1' id='583c982c'/>
    <typedef-decl name='qe_certainty' type-id='b955e84c' id='3f0ca4a8'/>
    <typedef-decl name='qe_expression' type-id='64cfdca6' id='7430b2ed'/>
    <typedef-decl name='qe_expression_kind' type-id='f845a404' id='922d2d98'/>
    <typedef-decl name='qe_formula' type-id='503bcb7e' id='cd94d1ab'/>
    <typedef-decl name='qe_poly' type-id='9f45bd42' id='0a5369c1'/>
    <typedef-decl name='qe_relation' type-id='a6ab0837' id='0df1f643'/>
    <typedef-decl name='qe_status' type-id='b897cc41' id='54f53ded'/>
    <typedef-decl name='qe_syntax' type-id='599bfa1c' id='77d6c700'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <qualified-type-def type-id='583c982c' const='yes' id='d35f2a7c'/>
    <pointer-type-def type-id='d35f2a7c' size-in-bits='64' id='14cfa562'/>
    <qualified-type-def type-id='7430b2ed' const='yes' id='1a3f433d'/>
    <pointer-type-def type-id='1a3f433d' size-in-bits='64' id='68969d35'/>
    <pointer-type-def type-id='583c982c' size-in-bits='64' id='0476d779'/>
    <pointer-type-def type-id='7430b2ed' size-in-bits='64' id='f85962dc'/>
    <pointer-type-def type-id='f85962dc' size-in-bits='64' id='eab6c942'/>
    <pointer-type-def type-id='cd94d1ab' size-in-bits='64' id='c2b14dd4'/>
    <pointer-type-def type-id='c2b14dd4' size-in-bits='64' id='7b1dc6da'/>
    <pointer-type-def type-id='0a5369c1' size-in-bits='64' id='27ea06a0'/>
    <pointer-type-def type-id='27ea06a0' size-in-bits='64' id='5f684b3e'/>
    <pointer-type-def type-id='0df1f643' size-in-bits='64' id='6fc10726'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='qe_cases' is-struct='yes' visibility='default' is-declaration-only='yes' id='e8d387a1'/>
    <class-decl name='qe_expression' is-struct='yes' visibility='default' is-declaration-only='yes' id='64cfdca6'/>
    <function-decl name='qe_cases_free' mangled-name='qe_cases_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_free@@QUELIM_0.2'>
      <parameter type-id='0476d779'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_cases_length' mangled-name='qe_cases_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_length@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_cases_unknown_count' mangled-name='qe_cases_unknown_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_unknown_count@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_cases_unknown_name' mangled-name='qe_cases_unknown_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_unknown_name@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_cases_certainty' mangled-name='qe_cases_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_certainty@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_cases_kind' mangled-name='qe_cases_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_kind@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='8b5041ea'/>
    </function-decl>
    <function-decl name='qe_cases_count' mangled-name='qe_cases_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_count@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_cases_condition' mangled-name='qe_cases_condition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_condition@@QUELIM_0.2'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cases_formula' mangled-name='qe_cases_formula' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_formula@@QUELIM_0.2'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cases_value' mangled-name='qe_cases_value' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_value@@QUELIM_0.2'>
      <parameter type-id='eab6c942'/>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cases_comparison_count' mangled-name='qe_cases_comparison_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_comparison_count@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_cases_comparison_unknown' mangled-name='qe_cases_comparison_unknown' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_comparison_unknown@@QUELIM_0.2'>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_cases_comparison' mangled-name='qe_cases_comparison' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_comparison@@QUELIM_0.2'>
      <parameter type-id='eab6c942'/>
      <parameter type-id='6fc10726'/>
      <parameter type-id='eab6c942'/>
      <parameter type-id='14cfa562'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cases_print' mangled-name='qe_cases_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cases_print@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='14cfa562'/>
      <parameter type-id='77d6c700'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_expression_operand_count' mangled-name='qe_expression_operand_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_operand_count@@QUELIM_0.2'>
      <parameter type-id='68969d35'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_expression_kind_of' mangled-name='qe_expression_kind_of' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_kind_of@@QUELIM_0.2'>
      <parameter type-id='68969d35'/>
      <return type-id='922d2d98'/>
    </function-decl>
    <function-decl name='qe_expression_number' mangled-name='qe_expression_number' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_number@@QUELIM_0.2'>
      <parameter type-id='68969d35'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_expression_variable' mangled-name='qe_expression_variable' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_variable@@QUELIM_0.2'>
      <parameter type-id='68969d35'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_expression_operand' mangled-name='qe_expression_operand' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_operand@@QUELIM_0.2'>
      <parameter type-id='eab6c942'/>
      <parameter type-id='68969d35'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_expression_poly' mangled-name='qe_expression_poly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_poly@@QUELIM_0.2'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='68969d35'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_expression_approximate' mangled-name='qe_expression_approximate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_approximate@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='68969d35'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_expression_print' mangled-name='qe_expression_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_expression_print@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='68969d35'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <class-decl name='qe_poly' is-struct='yes' visibility='default' is-declaration-only='yes' id='9f45bd42'/>
    <class-decl name='qe_formula' is-struct='yes' visibility='default' is-declaration-only='yes' id='503bcb7e'/>
  </abi-instr>
  <abi-instr address-size='64' path='certificate.c' language='LANG_C11'>
    <typedef-decl name='qe_certificate' type-id='ebb15fcb' id='fa77f3aa'/>
    <typedef-decl name='qe_poly_list' type-id='8fc9feaf' id='efe26d76'/>
    <qualified-type-def type-id='fa77f3aa' const='yes' id='bf07645a'/>
    <pointer-type-def type-id='bf07645a' size-in-bits='64' id='28a31c50'/>
    <qualified-type-def type-id='cd94d1ab' const='yes' id='4d80dd3b'/>
    <pointer-type-def type-id='4d80dd3b' size-in-bits='64' id='12dc01c3'/>
    <pointer-type-def type-id='fa77f3aa' size-in-bits='64' id='ede1c2fb'/>
    <pointer-type-def type-id='ede1c2fb' size-in-bits='64' id='4b65af03'/>
    <pointer-type-def type-id='efe26d76' size-in-bits='64' id='ce768b47'/>
    <pointer-type-def type-id='ce768b47' size-in-bits='64' id='719d7c97'/>
    <class-decl name='qe_certificate' is-struct='yes' visibility='default' is-declaration-only='yes' id='ebb15fcb'/>
    <function-decl name='qe_certificate_new' mangled-name='qe_certificate_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_new@@QUELIM_0.2'>
      <parameter type-id='4b65af03'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_certificate_free' mangled-name='qe_certificate_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_free@@QUELIM_0.2'>
      <parameter type-id='ede1c2fb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_certificate_count' mangled-name='qe_certificate_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_count@@QUELIM_0.2'>
      <parameter type-id='28a31c50'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_certificate_inequations' mangled-name='qe_certificate_inequations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_inequations@@QUELIM_0.2'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='28a31c50'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_certificate_exponent' mangled-name='qe_certificate_exponent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_exponent@@QUELIM_0.2'>
      <parameter type-id='28a31c50'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_certificate_equations' mangled-name='qe_certificate_equations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_equations@@QUELIM_0.2'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='28a31c50'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_certificate_cofactors' mangled-name='qe_certificate_cofactors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_cofactors@@QUELIM_0.2'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='28a31c50'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_certificate_print' mangled-name='qe_certificate_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_certificate_print@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='28a31c50'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <class-decl name='qe_poly_list' is-struct='yes' visibility='default' is-declaration-only='yes' id='8fc9feaf'/>
  </abi-instr>
  <abi-instr address-size='64' path='checks.c' language='LANG_C11'>
    <pointer-type-def type-id='77d6c700' size-in-bits='64' id='2f09ec97'/>
    <function-decl name='qe_syntax_from_name' mangled-name='qe_syntax_from_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_syntax_from_name@@QUELIM_0.1'>
      <parameter type-id='2f09ec97'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='compare.c' language='LANG_C11'>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='qe_points' type-id='aa09f77b' id='25f63030'/>
    <pointer-type-def type-id='95e97e5e' size-in-bits='64' id='7292109c'/>
    <pointer-type-def type-id='3f0ca4a8' size-in-bits='64' id='a186eb65'/>
    <pointer-type-def type-id='25f63030' size-in-bits='64' id='f0d211ab'/>
    <pointer-type-def type-id='f0d211ab' size-in-bits='64' id='9bb18e13'/>
    <class-decl name='qe_points' is-struct='yes' visibility='default' is-declaration-only='yes' id='aa09f77b'/>
    <function-decl name='qe_check_implication' mangled-name='qe_check_implication' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_check_implication@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_check_equivalence' mangled-name='qe_check_equivalence' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_check_equivalence@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_verify' mangled-name='qe_verify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_verify@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='components.c' language='LANG_C11'>
    <typedef-decl name='qe_components' type-id='650b05e0' id='42d98e5f'/>
    <typedef-decl name='qe_formula_list' type-id='d870857b' id='f6ad20c4'/>
    <typedef-decl name='qe_parametrisation' type-id='683159bf' id='daa6035a'/>
    <qualified-type-def type-id='42d98e5f' const='yes' id='b12a39ef'/>
    <pointer-type-def type-id='b12a39ef' size-in-bits='64' id='aa78f11f'/>
    <qualified-type-def type-id='daa6035a' const='yes' id='cd43756a'/>
    <pointer-type-def type-id='cd43756a' size-in-bits='64' id='613193c0'/>
    <pointer-type-def type-id='42d98e5f' size-in-bits='64' id='f244d586'/>
    <pointer-type-def type-id='f244d586' size-in-bits='64' id='0e5c5dc4'/>
    <pointer-type-def type-id='f6ad20c4' size-in-bits='64' id='01818fbb'/>
    <pointer-type-def type-id='01818fbb' size-in-bits='64' id='eff50143'/>
    <pointer-type-def type-id='daa6035a' size-in-bits='64' id='fd73ffe7'/>
    <pointer-type-def type-id='fd73ffe7' size-in-bits='64' id='ca9bafb7'/>
    <class-decl name='qe_formula_list' is-struct='yes' visibility='default' is-declaration-only='yes' id='d870857b'/>
    <class-decl name='qe_components' is-struct='yes' visibility='default' is-declaration-only='yes' id='650b05e0'/>
    <class-decl name='qe_parametrisation' is-struct='yes' visibility='default' is-declaration-only='yes' id='683159bf'/>
    <function-decl name='qe_components_new' mangled-name='qe_components_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_new@@QUELIM_0.1'>
      <parameter type-id='0e5c5dc4'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_components_free' mangled-name='qe_components_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_free@@QUELIM_0.1'>
      <parameter type-id='f244d586'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_components_count' mangled-name='qe_components_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_count@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_components_variable_count' mangled-name='qe_components_variable_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_variable_count@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_components_variable_name' mangled-name='qe_components_variable_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_variable_name@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_components_certainty' mangled-name='qe_components_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_certainty@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_components_dimension' mangled-name='qe_components_dimension' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_dimension@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_components_degree' mangled-name='qe_components_degree' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_degree@@QUELIM_0.1'>
      <parameter type-id='aa78f11f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_components_equations' mangled-name='qe_components_equations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_equations@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='aa78f11f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_components_formulas' mangled-name='qe_components_formulas' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_formulas@@QUELIM_0.1'>
      <parameter type-id='eff50143'/>
      <parameter type-id='aa78f11f'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_components_absolute' mangled-name='qe_components_absolute' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_absolute@@QUELIM_0.2'>
      <parameter type-id='eff50143'/>
      <parameter type-id='aa78f11f'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_components_generic_point' mangled-name='qe_components_generic_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_components_generic_point@@QUELIM_0.1'>
      <parameter type-id='ca9bafb7'/>
      <parameter type-id='aa78f11f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_parametrisation_parameter' mangled-name='qe_parametrisation_parameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_parameter@@QUELIM_0.1'>
      <parameter type-id='613193c0'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_parametrisation_root' mangled-name='qe_parametrisation_root' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_root@@QUELIM_0.1'>
      <parameter type-id='613193c0'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_parametrisation_power' mangled-name='qe_parametrisation_power' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_power@@QUELIM_0.1'>
      <parameter type-id='613193c0'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_parametrisation_modulus' mangled-name='qe_parametrisation_modulus' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_modulus@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='613193c0'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_parametrisation_numerator' mangled-name='qe_parametrisation_numerator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_numerator@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='613193c0'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_parametrisation_denominator' mangled-name='qe_parametrisation_denominator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_parametrisation_denominator@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='613193c0'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_radical' mangled-name='qe_radical' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_radical@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_closure' mangled-name='qe_closure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_closure@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='context.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='qe_method' id='137ca13e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_METHOD_AUTO' value='0'/>
      <enumerator name='QE_METHOD_CGS' value='1'/>
      <enumerator name='QE_METHOD_RESULTANT' value='2'/>
      <enumerator name='QE_METHOD_GRIGORIEV' value='3'/>
      <enumerator name='QE_METHOD_GCD' value='4'/>
      <enumerator name='QE_METHOD_HYBRID' value='5'/>
      <enumerator name='QE_METHOD_BKR' value='6'/>
      <enumerator name='QE_METHOD_CRITICAL' value='7'/>
      <enumerator name='QE_METHOD_VS' value='8'/>
      <enumerator name='QE_METHOD_CAD' value='9'/>
      <enumerator name='QE_METHOD_ELIMINANT' value='10'/>
      <enumerator name='QE_METHOD_SIMPLEX' value='11'/>
      <enumerator name='QE_METHOD_STURM' value='12'/>
      <enumerator name='QE_METHOD_HERMITE' value='13'/>
      <enumerator name='QE_METHOD_QUADRATIC' value='14'/>
      <enumerator name='QE_METHOD_DISCRIMINANT' value='15'/>
    </enum-decl>
    <typedef-decl name='qe_context' type-id='1d87f8d7' id='8d631c02'/>
    <typedef-decl name='qe_method' type-id='137ca13e' id='38d8a17a'/>
    <typedef-decl name='qe_progress_callback' type-id='90568e29' id='58de0ba2'/>
    <typedef-decl name='qe_trace_callback' type-id='451a17fe' id='7f0365ae'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <qualified-type-def type-id='8d631c02' const='yes' id='411239f2'/>
    <pointer-type-def type-id='411239f2' size-in-bits='64' id='47b10f08'/>
    <pointer-type-def type-id='85ceea05' size-in-bits='64' id='90568e29'/>
    <pointer-type-def type-id='8d631c02' size-in-bits='64' id='dded58bf'/>
    <pointer-type-def type-id='dded58bf' size-in-bits='64' id='f1a2728f'/>
    <pointer-type-def type-id='38d8a17a' size-in-bits='64' id='326d173d'/>
    <pointer-type-def type-id='3b970e04' size-in-bits='64' id='451a17fe'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <function-decl name='qe_version' mangled-name='qe_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_version@@QUELIM_0.1'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_version_number' mangled-name='qe_version_number' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_version_number@@QUELIM_0.1'>
      <return type-id='f0981eec'/>
    </function-decl>
    <function-decl name='qe_context_new' mangled-name='qe_context_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_new@@QUELIM_0.1'>
      <parameter type-id='f1a2728f'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_free' mangled-name='qe_context_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_free@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_problem_field' mangled-name='qe_problem_field' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_problem_field@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_decode' mangled-name='qe_decode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_decode@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_field' mangled-name='qe_context_field' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_field@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_context_characteristic' mangled-name='qe_context_characteristic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_characteristic@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_context_generator_count' mangled-name='qe_context_generator_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_generator_count@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_context_generator_name' mangled-name='qe_context_generator_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_generator_name@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_context_modulus' mangled-name='qe_context_modulus' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_modulus@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_method_from_name' mangled-name='qe_method_from_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_method_from_name@@QUELIM_0.1'>
      <parameter type-id='326d173d'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_method' mangled-name='qe_context_set_method' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_method@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='38d8a17a'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_certify' mangled-name='qe_context_set_certify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_certify@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_seed' mangled-name='qe_context_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_seed@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_threads' mangled-name='qe_context_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_threads@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='f0981eec'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_memory_limit' mangled-name='qe_context_set_memory_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_memory_limit@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_isolated' mangled-name='qe_context_set_isolated' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_isolated@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_error_bound' mangled-name='qe_context_set_error_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_error_bound@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_timeout' mangled-name='qe_context_set_timeout' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_timeout@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_progress' mangled-name='qe_context_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_progress@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='58de0ba2'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_set_trace' mangled-name='qe_context_set_trace' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_set_trace@@QUELIM_0.2'>
      <parameter type-id='dded58bf'/>
      <parameter type-id='7f0365ae'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_context_cancel' mangled-name='qe_context_cancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_cancel@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_context_uncancel' mangled-name='qe_context_uncancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_uncancel@@QUELIM_0.1'>
      <parameter type-id='dded58bf'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_statistic_count' mangled-name='qe_statistic_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_statistic_count@@QUELIM_0.1'>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_statistic_name' mangled-name='qe_statistic_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_statistic_name@@QUELIM_0.1'>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_context_statistic' mangled-name='qe_context_statistic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_context_statistic@@QUELIM_0.1'>
      <parameter type-id='47b10f08'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <class-decl name='qe_context' is-struct='yes' visibility='default' is-declaration-only='yes' id='1d87f8d7'/>
    <function-type size-in-bits='64' id='85ceea05'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='3b970e04'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f0981eec'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='convert.c' language='LANG_C11'>
    <enum-decl name='mpfr_rnd_t' naming-typedef-id='42c61fbd' id='bc878ea9'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='MPFR_RNDN' value='0'/>
      <enumerator name='MPFR_RNDZ' value='1'/>
      <enumerator name='MPFR_RNDU' value='2'/>
      <enumerator name='MPFR_RNDD' value='3'/>
      <enumerator name='MPFR_RNDA' value='4'/>
      <enumerator name='MPFR_RNDF' value='5'/>
      <enumerator name='MPFR_RNDNA' value='-1'/>
    </enum-decl>
    <enum-decl name='ordering_t' naming-typedef-id='ad50e23f' id='acfc6a8b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ORD_LEX' value='0'/>
      <enumerator name='ORD_DEGLEX' value='1'/>
      <enumerator name='ORD_DEGREVLEX' value='2'/>
    </enum-decl>
    <array-type-def dimensions='1' type-id='e6803cbe' size-in-bits='128' id='aa8986be'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='d41c9789' size-in-bits='4864' id='cc3c3221'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='4cb3664f' size-in-bits='320' id='b3478337'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <array-type-def dimensions='1' type-id='b94251c8' size-in-bits='4096' id='63ba7387'>
      <subrange length='64' type-id='f0981eeb' id='b10be967'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='957f0141' size-in-bits='4864' id='1c5f5aab'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <class-decl name='__mpfr_struct' size-in-bits='256' is-struct='yes' naming-typedef-id='54cfdc45' visibility='default' id='0ff997f2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='_mpfr_prec' type-id='05e2c5bf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='_mpfr_sign' type-id='e08f7be0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='_mpfr_exp' type-id='d7efcc22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='_mpfr_d' type-id='515a70f8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='__mpq_struct' size-in-bits='256' is-struct='yes' naming-typedef-id='c666ff96' visibility='default' id='2eda5ceb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='_mp_num' type-id='eaa70df1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='_mp_den' type-id='eaa70df1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='__mpz_struct' size-in-bits='128' is-struct='yes' naming-typedef-id='eaa70df1' visibility='default' id='6e58abb4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='_mp_alloc' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='_mp_size' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='_mp_d' type-id='515a70f8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='fmpq' size-in-bits='128' is-struct='yes' naming-typedef-id='e6803cbe' visibility='default' id='7d7248a7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='num' type-id='dd802e93' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='den' type-id='dd802e93' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='fmpq_mpoly_ctx_struct' size-in-bits='4864' is-struct='yes' naming-typedef-id='214a9996' visibility='default' id='a09988a5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='zctx' type-id='55fb6e4c' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='fmpq_mpoly_struct' size-in-bits='448' is-struct='yes' naming-typedef-id='3cf78d8c' visibility='default' id='14c1ebcb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='content' type-id='9b5e51c5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='zpoly' type-id='acd7bd1a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='fmpz_mpoly_ctx_struct' size-in-bits='4864' is-struct='yes' naming-typedef-id='d41c9789' visibility='default' id='13746852'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='minfo' type-id='476d3a54' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='fmpz_mpoly_struct' size-in-bits='320' is-struct='yes' naming-typedef-id='4cb3664f' visibility='default' id='9a74f0b8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='coeffs' type-id='0ada3350' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='exps' type-id='515a70f8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='alloc' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='length' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='bits' type-id='631bcc21' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='mpoly_ctx_struct' size-in-bits='4864' is-struct='yes' naming-typedef-id='957f0141' visibility='default' id='0b34acbc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='nvars' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='nfields' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='ord' type-id='ad50e23f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='deg' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='rev' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='lut_words_per_exp' type-id='63ba7387' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4352'>
        <var-decl name='lut_fix_bits' type-id='b1888bf8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='nmod_mpoly_ctx_struct' size-in-bits='5056' is-struct='yes' naming-typedef-id='3191a71a' visibility='default' id='b9e5c275'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='minfo' type-id='476d3a54' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4864'>
        <var-decl name='mod' type-id='d48bf111' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='nmod_mpoly_struct' size-in-bits='384' is-struct='yes' naming-typedef-id='d967e6e0' visibility='default' id='74370cbb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='coeffs' type-id='515a70f8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='exps' type-id='515a70f8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='length' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='bits' type-id='631bcc21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='coeffs_alloc' type-id='b94251c8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='exps_alloc' type-id='b94251c8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='nmod_t' size-in-bits='192' is-struct='yes' naming-typedef-id='d48bf111' visibility='default' id='dec3be04'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='n' type-id='631bcc21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='ninv' type-id='631bcc21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='norm' type-id='631bcc21' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__mpfr_struct' type-id='0ff997f2' id='54cfdc45'/>
    <typedef-decl name='__mpq_struct' type-id='2eda5ceb' id='c666ff96'/>
    <typedef-decl name='__mpz_struct' type-id='6e58abb4' id='eaa70df1'/>
    <typedef-decl name='fmpq' type-id='7d7248a7' id='e6803cbe'/>
    <typedef-decl name='fmpq_mpoly_ctx_struct' type-id='a09988a5' id='214a9996'/>
    <typedef-decl name='fmpq_mpoly_struct' type-id='14c1ebcb' id='3cf78d8c'/>
    <typedef-decl name='fmpq_t' type-id='aa8986be' id='9b5e51c5'/>
    <typedef-decl name='fmpz' type-id='b94251c8' id='dd802e93'/>
    <typedef-decl name='fmpz_mpoly_ctx_struct' type-id='13746852' id='d41c9789'/>
    <typedef-decl name='fmpz_mpoly_ctx_t' type-id='cc3c3221' id='55fb6e4c'/>
    <typedef-decl name='fmpz_mpoly_struct' type-id='9a74f0b8' id='4cb3664f'/>
    <typedef-decl name='fmpz_mpoly_t' type-id='b3478337' id='acd7bd1a'/>
    <typedef-decl name='mp_limb_signed_t' type-id='95e97e5f' id='b94251c8'/>
    <typedef-decl name='mp_limb_t' type-id='f0981eeb' id='631bcc21'/>
    <typedef-decl name='mpfr_exp_t' type-id='95e97e5f' id='d7efcc22'/>
    <typedef-decl name='mpfr_prec_t' type-id='95e97e5f' id='05e2c5bf'/>
    <typedef-decl name='mpfr_ptr' type-id='bef977b0' id='4fe72b40'/>
    <typedef-decl name='mpfr_rnd_t' type-id='bc878ea9' id='42c61fbd'/>
    <typedef-decl name='mpfr_sign_t' type-id='95e97e5e' id='e08f7be0'/>
    <typedef-decl name='mpfr_srcptr' type-id='7919764d' id='add28f86'/>
    <typedef-decl name='mpoly_ctx_struct' type-id='0b34acbc' id='957f0141'/>
    <typedef-decl name='mpoly_ctx_t' type-id='1c5f5aab' id='476d3a54'/>
    <typedef-decl name='mpq_ptr' type-id='2f5e686b' id='0317a449'/>
    <typedef-decl name='mpq_srcptr' type-id='83e09ee4' id='c89fe73d'/>
    <typedef-decl name='mpz_ptr' type-id='1414dca2' id='cde8ad4c'/>
    <typedef-decl name='mpz_srcptr' type-id='f44c1b31' id='2f01128a'/>
    <typedef-decl name='nmod_mpoly_ctx_struct' type-id='b9e5c275' id='3191a71a'/>
    <typedef-decl name='nmod_mpoly_struct' type-id='74370cbb' id='d967e6e0'/>
    <typedef-decl name='nmod_t' type-id='dec3be04' id='d48bf111'/>
    <typedef-decl name='ordering_t' type-id='acfc6a8b' id='ad50e23f'/>
    <typedef-decl name='qe_element' type-id='c0a059bc' id='4d67f96d'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <array-type-def dimensions='1' type-id='002ac4a6' size-in-bits='512' id='b1888bf8'>
      <subrange length='64' type-id='f0981eeb' id='b10be967'/>
    </array-type-def>
    <pointer-type-def type-id='54cfdc45' size-in-bits='64' id='bef977b0'/>
    <pointer-type-def type-id='c666ff96' size-in-bits='64' id='2f5e686b'/>
    <pointer-type-def type-id='eaa70df1' size-in-bits='64' id='1414dca2'/>
    <qualified-type-def type-id='54cfdc45' const='yes' id='1dc314b5'/>
    <pointer-type-def type-id='1dc314b5' size-in-bits='64' id='7919764d'/>
    <qualified-type-def type-id='c666ff96' const='yes' id='8a24c426'/>
    <pointer-type-def type-id='8a24c426' size-in-bits='64' id='83e09ee4'/>
    <qualified-type-def type-id='eaa70df1' const='yes' id='d8297a81'/>
    <pointer-type-def type-id='d8297a81' size-in-bits='64' id='f44c1b31'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='214a9996' const='yes' id='f33d4f46'/>
    <pointer-type-def type-id='f33d4f46' size-in-bits='64' id='55840704'/>
    <qualified-type-def type-id='3cf78d8c' const='yes' id='81fc245c'/>
    <pointer-type-def type-id='81fc245c' size-in-bits='64' id='15ed65c2'/>
    <qualified-type-def type-id='d41c9789' const='yes' id='52f28679'/>
    <pointer-type-def type-id='52f28679' size-in-bits='64' id='e6c974a9'/>
    <qualified-type-def type-id='4cb3664f' const='yes' id='ade8db5f'/>
    <pointer-type-def type-id='ade8db5f' size-in-bits='64' id='3a91792f'/>
    <qualified-type-def type-id='3191a71a' const='yes' id='c9fb0f0a'/>
    <pointer-type-def type-id='c9fb0f0a' size-in-bits='64' id='1638cf60'/>
    <qualified-type-def type-id='d967e6e0' const='yes' id='c2192c70'/>
    <pointer-type-def type-id='c2192c70' size-in-bits='64' id='e7a0d1ae'/>
    <qualified-type-def type-id='4d67f96d' const='yes' id='b7239d5d'/>
    <pointer-type-def type-id='b7239d5d' size-in-bits='64' id='c410e255'/>
    <qualified-type-def type-id='0a5369c1' const='yes' id='a4783f31'/>
    <pointer-type-def type-id='a4783f31' size-in-bits='64' id='044b5781'/>
    <pointer-type-def type-id='3cf78d8c' size-in-bits='64' id='898bdeab'/>
    <pointer-type-def type-id='dd802e93' size-in-bits='64' id='0ada3350'/>
    <pointer-type-def type-id='4cb3664f' size-in-bits='64' id='790e3fde'/>
    <pointer-type-def type-id='631bcc21' size-in-bits='64' id='515a70f8'/>
    <pointer-type-def type-id='d967e6e0' size-in-bits='64' id='bf339c7b'/>
    <pointer-type-def type-id='4d67f96d' size-in-bits='64' id='aa7426da'/>
    <pointer-type-def type-id='aa7426da' size-in-bits='64' id='44d94bd0'/>
    <function-decl name='qe_element_from_mpz' mangled-name='qe_element_from_mpz' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_from_mpz@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='2f01128a'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_from_mpq' mangled-name='qe_element_from_mpq' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_from_mpq@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='c89fe73d'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_to_mpz' mangled-name='qe_element_to_mpz' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_to_mpz@@QUELIM_0.1'>
      <parameter type-id='cde8ad4c'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_to_mpq' mangled-name='qe_element_to_mpq' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_to_mpq@@QUELIM_0.1'>
      <parameter type-id='0317a449'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_from_mpfr' mangled-name='qe_element_from_mpfr' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_from_mpfr@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='add28f86'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_to_mpfr' mangled-name='qe_element_to_mpfr' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_to_mpfr@@QUELIM_0.1'>
      <parameter type-id='4fe72b40'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='42c61fbd'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_from_fmpz_mpoly' mangled-name='qe_poly_from_fmpz_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_from_fmpz_mpoly@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a91792f'/>
      <parameter type-id='13956559'/>
      <parameter type-id='e6c974a9'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_to_fmpz_mpoly' mangled-name='qe_poly_to_fmpz_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_to_fmpz_mpoly@@QUELIM_0.1'>
      <parameter type-id='790e3fde'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='13956559'/>
      <parameter type-id='e6c974a9'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_from_fmpq_mpoly' mangled-name='qe_poly_from_fmpq_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_from_fmpq_mpoly@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='15ed65c2'/>
      <parameter type-id='13956559'/>
      <parameter type-id='55840704'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_to_fmpq_mpoly' mangled-name='qe_poly_to_fmpq_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_to_fmpq_mpoly@@QUELIM_0.1'>
      <parameter type-id='898bdeab'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='13956559'/>
      <parameter type-id='55840704'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_from_nmod_mpoly' mangled-name='qe_poly_from_nmod_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_from_nmod_mpoly@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='e7a0d1ae'/>
      <parameter type-id='13956559'/>
      <parameter type-id='1638cf60'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_to_nmod_mpoly' mangled-name='qe_poly_to_nmod_mpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_to_nmod_mpoly@@QUELIM_0.1'>
      <parameter type-id='bf339c7b'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='13956559'/>
      <parameter type-id='1638cf60'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <class-decl name='qe_element' is-struct='yes' visibility='default' is-declaration-only='yes' id='c0a059bc'/>
  </abi-instr>
  <abi-instr address-size='64' path='element.c' language='LANG_C11'>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='ae3e8ca6' size-in-bits='64' id='d8774064'/>
    <function-decl name='qe_element_from_int' mangled-name='qe_element_from_int' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_from_int@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='9da381c4'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_from_bytes' mangled-name='qe_element_from_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_from_bytes@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_generator' mangled-name='qe_element_generator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_generator@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_parse' mangled-name='qe_element_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_parse@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_print' mangled-name='qe_element_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_free' mangled-name='qe_element_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_free@@QUELIM_0.1'>
      <parameter type-id='aa7426da'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_element_add' mangled-name='qe_element_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_add@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_sub' mangled-name='qe_element_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_sub@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_mul' mangled-name='qe_element_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_mul@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_div' mangled-name='qe_element_div' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_div@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_is_zero' mangled-name='qe_element_is_zero' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_is_zero@@QUELIM_0.1'>
      <parameter type-id='c410e255'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='qe_element_equal' mangled-name='qe_element_equal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_equal@@QUELIM_0.1'>
      <parameter type-id='c410e255'/>
      <parameter type-id='c410e255'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='qe_element_degree' mangled-name='qe_element_degree' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_degree@@QUELIM_0.1'>
      <parameter type-id='c410e255'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_element_coordinate' mangled-name='qe_element_coordinate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_coordinate@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_numerator' mangled-name='qe_element_numerator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_numerator@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_denominator' mangled-name='qe_element_denominator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_denominator@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_to_int' mangled-name='qe_element_to_int' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_to_int@@QUELIM_0.1'>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_element_to_bytes' mangled-name='qe_element_to_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_element_to_bytes@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='eliminate.c' language='LANG_C11'>
    <qualified-type-def type-id='c410e255' const='yes' id='f3d246ca'/>
    <pointer-type-def type-id='f3d246ca' size-in-bits='64' id='b40592a0'/>
    <function-decl name='qe_eliminate' mangled-name='qe_eliminate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_eliminate@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_eliminate_assuming' mangled-name='qe_eliminate_assuming' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_eliminate_assuming@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_canonical' mangled-name='qe_canonical' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_canonical@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_decide' mangled-name='qe_decide' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_decide@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_evaluate' mangled-name='qe_formula_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_evaluate@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b40592a0'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='formula.c' language='LANG_C11'>
    <enum-decl name='qe_kind' id='d5eed7bd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_KIND_FALSE' value='0'/>
      <enumerator name='QE_KIND_TRUE' value='1'/>
      <enumerator name='QE_KIND_ATOM' value='2'/>
      <enumerator name='QE_KIND_NOT' value='3'/>
      <enumerator name='QE_KIND_AND' value='4'/>
      <enumerator name='QE_KIND_OR' value='5'/>
      <enumerator name='QE_KIND_IMPLIES' value='6'/>
      <enumerator name='QE_KIND_IFF' value='7'/>
      <enumerator name='QE_KIND_EXISTS' value='8'/>
      <enumerator name='QE_KIND_FORALL' value='9'/>
    </enum-decl>
    <typedef-decl name='qe_kind' type-id='d5eed7bd' id='303decf1'/>
    <qualified-type-def type-id='12dc01c3' const='yes' id='a5157058'/>
    <pointer-type-def type-id='a5157058' size-in-bits='64' id='52c00376'/>
    <function-decl name='qe_formula_parse' mangled-name='qe_formula_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_parse@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_print' mangled-name='qe_formula_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_free' mangled-name='qe_formula_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_free@@QUELIM_0.1'>
      <parameter type-id='c2b14dd4'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_formula_operand_count' mangled-name='qe_formula_operand_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_operand_count@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_formula_free_variable_count' mangled-name='qe_formula_free_variable_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_free_variable_count@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_formula_bound_variable_name' mangled-name='qe_formula_bound_variable_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_bound_variable_name@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_formula_free_variable_name' mangled-name='qe_formula_free_variable_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_free_variable_name@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_formula_certainty' mangled-name='qe_formula_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_certainty@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_formula_constant' mangled-name='qe_formula_constant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_constant@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_atom' mangled-name='qe_formula_atom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_atom@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='0df1f643'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_not' mangled-name='qe_formula_not' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_not@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_and' mangled-name='qe_formula_and' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_and@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='52c00376'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_or' mangled-name='qe_formula_or' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_or@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='52c00376'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_implies' mangled-name='qe_formula_implies' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_implies@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_iff' mangled-name='qe_formula_iff' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_iff@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_exists' mangled-name='qe_formula_exists' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_exists@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_forall' mangled-name='qe_formula_forall' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_forall@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_kind' mangled-name='qe_formula_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_kind@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <return type-id='303decf1'/>
    </function-decl>
    <function-decl name='qe_formula_operand' mangled-name='qe_formula_operand' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_operand@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_poly' mangled-name='qe_formula_poly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_poly@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_relation' mangled-name='qe_formula_relation' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_relation@@QUELIM_0.1'>
      <parameter type-id='6fc10726'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_bound_variable_count' mangled-name='qe_formula_bound_variable_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_bound_variable_count@@QUELIM_0.1'>
      <parameter type-id='12dc01c3'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_formula_with_certainty' mangled-name='qe_formula_with_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_with_certainty@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='3f0ca4a8'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='groebner.c' language='LANG_C11'>
    <typedef-decl name='qe_cgs' type-id='f683d15f' id='51dcdb6a'/>
    <typedef-decl name='qe_order' type-id='2f973fac' id='9019565d'/>
    <qualified-type-def type-id='51dcdb6a' const='yes' id='3246045a'/>
    <pointer-type-def type-id='3246045a' size-in-bits='64' id='9438fc50'/>
    <qualified-type-def type-id='9019565d' const='yes' id='2663342d'/>
    <pointer-type-def type-id='2663342d' size-in-bits='64' id='752ae705'/>
    <qualified-type-def type-id='044b5781' const='yes' id='4bc49fde'/>
    <pointer-type-def type-id='4bc49fde' size-in-bits='64' id='3a87cd1c'/>
    <qualified-type-def type-id='efe26d76' const='yes' id='bf965666'/>
    <pointer-type-def type-id='bf965666' size-in-bits='64' id='e5a9d9a4'/>
    <qualified-type-def type-id='b59d7dce' const='yes' id='d0fa5dde'/>
    <pointer-type-def type-id='d0fa5dde' size-in-bits='64' id='ee21e71c'/>
    <pointer-type-def type-id='51dcdb6a' size-in-bits='64' id='f8586f17'/>
    <pointer-type-def type-id='f8586f17' size-in-bits='64' id='30371d07'/>
    <pointer-type-def type-id='9019565d' size-in-bits='64' id='996fd14a'/>
    <pointer-type-def type-id='996fd14a' size-in-bits='64' id='eb069a20'/>
    <class-decl name='qe_cgs' is-struct='yes' visibility='default' is-declaration-only='yes' id='f683d15f'/>
    <function-decl name='qe_order_new' mangled-name='qe_order_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_order_new@@QUELIM_0.1'>
      <parameter type-id='eb069a20'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_list_free' mangled-name='qe_poly_list_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_free@@QUELIM_0.1'>
      <parameter type-id='ce768b47'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_poly_list_length' mangled-name='qe_poly_list_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_length@@QUELIM_0.1'>
      <parameter type-id='e5a9d9a4'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_poly_list_certainty' mangled-name='qe_poly_list_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_certainty@@QUELIM_0.1'>
      <parameter type-id='e5a9d9a4'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_poly_list_get' mangled-name='qe_poly_list_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_get@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='e5a9d9a4'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_list_slice' mangled-name='qe_poly_list_slice' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_slice@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='e5a9d9a4'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_list_print' mangled-name='qe_poly_list_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_list_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='e5a9d9a4'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_groebner' mangled-name='qe_groebner' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_groebner@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='752ae705'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_groebner' mangled-name='qe_formula_groebner' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_groebner@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cgs_new' mangled-name='qe_cgs_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cgs_new@@QUELIM_0.1'>
      <parameter type-id='30371d07'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='752ae705'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cgs_length' mangled-name='qe_cgs_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cgs_length@@QUELIM_0.1'>
      <parameter type-id='9438fc50'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_cgs_certainty' mangled-name='qe_cgs_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cgs_certainty@@QUELIM_0.1'>
      <parameter type-id='9438fc50'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_cgs_condition' mangled-name='qe_cgs_condition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cgs_condition@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='9438fc50'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cgs_basis' mangled-name='qe_cgs_basis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cgs_basis@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='9438fc50'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <class-decl name='qe_order' is-struct='yes' visibility='default' is-declaration-only='yes' id='2f973fac'/>
  </abi-instr>
  <abi-instr address-size='64' path='handles.c' language='LANG_C11'>
    <function-decl name='qe_string_free' mangled-name='qe_string_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_string_free@@QUELIM_0.1'>
      <parameter type-id='26a90f95'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='matrix.c' language='LANG_C11'>
    <enum-decl name='qe_algorithm' id='bbd9fbb4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_ALGORITHM_AUTO' value='0'/>
      <enumerator name='QE_ALGORITHM_BERKOWITZ' value='1'/>
      <enumerator name='QE_ALGORITHM_BAREISS' value='2'/>
      <enumerator name='QE_ALGORITHM_INTERPOLATION' value='3'/>
      <enumerator name='QE_ALGORITHM_MINORS' value='4'/>
    </enum-decl>
    <typedef-decl name='qe_algorithm' type-id='bbd9fbb4' id='26d3b1d8'/>
    <typedef-decl name='qe_matrix' type-id='e3e4f4ed' id='0943feee'/>
    <qualified-type-def type-id='0943feee' const='yes' id='f2ebcfbe'/>
    <pointer-type-def type-id='f2ebcfbe' size-in-bits='64' id='fd37c5fc'/>
    <pointer-type-def type-id='0943feee' size-in-bits='64' id='ad9a1c2d'/>
    <pointer-type-def type-id='ad9a1c2d' size-in-bits='64' id='509a1f05'/>
    <class-decl name='qe_matrix' is-struct='yes' visibility='default' is-declaration-only='yes' id='e3e4f4ed'/>
    <function-decl name='qe_matrix_new' mangled-name='qe_matrix_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_new@@QUELIM_0.1'>
      <parameter type-id='509a1f05'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='3a87cd1c'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_matrix_free' mangled-name='qe_matrix_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_free@@QUELIM_0.1'>
      <parameter type-id='ad9a1c2d'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_matrix_row_count' mangled-name='qe_matrix_row_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_row_count@@QUELIM_0.1'>
      <parameter type-id='fd37c5fc'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_matrix_column_count' mangled-name='qe_matrix_column_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_column_count@@QUELIM_0.1'>
      <parameter type-id='fd37c5fc'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_matrix_entry' mangled-name='qe_matrix_entry' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_entry@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='fd37c5fc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_matrix_determinant' mangled-name='qe_matrix_determinant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_determinant@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='fd37c5fc'/>
      <parameter type-id='26d3b1d8'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_matrix_charpoly' mangled-name='qe_matrix_charpoly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_matrix_charpoly@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='fd37c5fc'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26d3b1d8'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='points.c' language='LANG_C11'>
    <qualified-type-def type-id='25f63030' const='yes' id='19a61b80'/>
    <pointer-type-def type-id='19a61b80' size-in-bits='64' id='0a7d8c9e'/>
    <pointer-type-def type-id='0476d779' size-in-bits='64' id='5a14f7a9'/>
    <class-decl name='qe_cases' is-struct='yes' visibility='default' is-declaration-only='yes' id='e8d387a2'/>
    <function-decl name='qe_sample' mangled-name='qe_sample' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sample@@QUELIM_0.1'>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_model' mangled-name='qe_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_model@@QUELIM_0.1'>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_multiplicity' mangled-name='qe_points_multiplicity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_multiplicity@@QUELIM_0.1'>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='qe_points_free' mangled-name='qe_points_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_free@@QUELIM_0.1'>
      <parameter type-id='f0d211ab'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_points_count' mangled-name='qe_points_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_count@@QUELIM_0.1'>
      <parameter type-id='0a7d8c9e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_points_variable_count' mangled-name='qe_points_variable_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_variable_count@@QUELIM_0.1'>
      <parameter type-id='0a7d8c9e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_points_variable_name' mangled-name='qe_points_variable_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_variable_name@@QUELIM_0.1'>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_points_certainty' mangled-name='qe_points_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_certainty@@QUELIM_0.1'>
      <parameter type-id='0a7d8c9e'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_points_modulus' mangled-name='qe_points_modulus' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_modulus@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_coordinate' mangled-name='qe_points_coordinate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_coordinate@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_approximate' mangled-name='qe_points_approximate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_approximate@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_to_mpfr' mangled-name='qe_points_to_mpfr' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_to_mpfr@@QUELIM_0.1'>
      <parameter type-id='4fe72b40'/>
      <parameter type-id='4fe72b40'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='42c61fbd'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_root_interval' mangled-name='qe_points_root_interval' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_root_interval@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_bounds' mangled-name='qe_points_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_bounds@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_sign' mangled-name='qe_points_sign' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_sign@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_compare' mangled-name='qe_points_compare' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_compare@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_cases' mangled-name='qe_points_cases' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_cases@@QUELIM_0.2'>
      <parameter type-id='5a14f7a9'/>
      <parameter type-id='0a7d8c9e'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_points_print' mangled-name='qe_points_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_points_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='0a7d8c9e'/>
      <parameter type-id='77d6c700'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='poly.c' language='LANG_C11'>
    <qualified-type-def type-id='9c313c2d' const='yes' id='c3b7ba7d'/>
    <pointer-type-def type-id='c3b7ba7d' size-in-bits='64' id='713a56f5'/>
    <function-decl name='qe_poly_constant' mangled-name='qe_poly_constant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_constant@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='c410e255'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_variable' mangled-name='qe_poly_variable' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_variable@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_from_terms' mangled-name='qe_poly_from_terms' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_from_terms@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b40592a0'/>
      <parameter type-id='713a56f5'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_parse' mangled-name='qe_poly_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_parse@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_print' mangled-name='qe_poly_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_free' mangled-name='qe_poly_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_free@@QUELIM_0.1'>
      <parameter type-id='27ea06a0'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_poly_variable_count' mangled-name='qe_poly_variable_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_variable_count@@QUELIM_0.1'>
      <parameter type-id='044b5781'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_poly_term_count' mangled-name='qe_poly_term_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_term_count@@QUELIM_0.1'>
      <parameter type-id='044b5781'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_poly_variable_name' mangled-name='qe_poly_variable_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_variable_name@@QUELIM_0.1'>
      <parameter type-id='044b5781'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_poly_add' mangled-name='qe_poly_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_add@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_sub' mangled-name='qe_poly_sub' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_sub@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_mul' mangled-name='qe_poly_mul' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_mul@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_neg' mangled-name='qe_poly_neg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_neg@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_pow' mangled-name='qe_poly_pow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_pow@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_substitute' mangled-name='qe_poly_substitute' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_substitute@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_evaluate' mangled-name='qe_poly_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_evaluate@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b40592a0'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_equal' mangled-name='qe_poly_equal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_equal@@QUELIM_0.1'>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='qe_poly_term_coefficient' mangled-name='qe_poly_term_coefficient' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_term_coefficient@@QUELIM_0.1'>
      <parameter type-id='44d94bd0'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_term_exponent' mangled-name='qe_poly_term_exponent' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_term_exponent@@QUELIM_0.1'>
      <parameter type-id='044b5781'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='questions.c' language='LANG_C11'>
    <enum-decl name='qe_request_kind' id='06a215b3'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='QE_REQUEST_NONE' value='0'/>
      <enumerator name='QE_REQUEST_ELIMINATE' value='1'/>
      <enumerator name='QE_REQUEST_SOLVE' value='2'/>
      <enumerator name='QE_REQUEST_MODEL' value='3'/>
      <enumerator name='QE_REQUEST_MINIMIZE' value='4'/>
      <enumerator name='QE_REQUEST_MAXIMIZE' value='5'/>
    </enum-decl>
    <typedef-decl name='qe_objective' type-id='114c9dc7' id='c6263976'/>
    <typedef-decl name='qe_request' type-id='4762a2ad' id='481877c4'/>
    <typedef-decl name='qe_request_kind' type-id='06a215b3' id='b1e9a41f'/>
    <qualified-type-def type-id='c6263976' const='yes' id='f719dd86'/>
    <pointer-type-def type-id='f719dd86' size-in-bits='64' id='a9b7f5c4'/>
    <qualified-type-def type-id='481877c4' const='yes' id='1d5e2eb4'/>
    <pointer-type-def type-id='1d5e2eb4' size-in-bits='64' id='d94362ba'/>
    <pointer-type-def type-id='c6263976' size-in-bits='64' id='2fc071af'/>
    <pointer-type-def type-id='2fc071af' size-in-bits='64' id='b0f2b45f'/>
    <pointer-type-def type-id='481877c4' size-in-bits='64' id='7b24624d'/>
    <pointer-type-def type-id='7b24624d' size-in-bits='64' id='4146e825'/>
    <class-decl name='qe_cases' is-struct='yes' visibility='default' is-declaration-only='yes' id='e8d387a3'/>
    <class-decl name='qe_objective' is-struct='yes' visibility='default' is-declaration-only='yes' id='114c9dc7'/>
    <class-decl name='qe_request' is-struct='yes' visibility='default' is-declaration-only='yes' id='4762a2ad'/>
    <function-decl name='qe_solve' mangled-name='qe_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_solve@@QUELIM_0.2'>
      <parameter type-id='5a14f7a9'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_count_solutions' mangled-name='qe_count_solutions' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_count_solutions@@QUELIM_0.2'>
      <parameter type-id='5a14f7a9'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_minimize' mangled-name='qe_minimize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_minimize@@QUELIM_0.2'>
      <parameter type-id='5a14f7a9'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='a9b7f5c4'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_maximize' mangled-name='qe_maximize' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_maximize@@QUELIM_0.2'>
      <parameter type-id='5a14f7a9'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='a9b7f5c4'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_objective_parse' mangled-name='qe_objective_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_objective_parse@@QUELIM_0.2'>
      <parameter type-id='b0f2b45f'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_objective_from_poly' mangled-name='qe_objective_from_poly' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_objective_from_poly@@QUELIM_0.2'>
      <parameter type-id='b0f2b45f'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_objective_from_formula' mangled-name='qe_objective_from_formula' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_objective_from_formula@@QUELIM_0.2'>
      <parameter type-id='b0f2b45f'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_objective_free' mangled-name='qe_objective_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_objective_free@@QUELIM_0.2'>
      <parameter type-id='2fc071af'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_plot' mangled-name='qe_plot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_plot@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='12dc01c3'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b40592a0'/>
      <parameter type-id='b40592a0'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_request_parse' mangled-name='qe_request_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_parse@@QUELIM_0.2'>
      <parameter type-id='4146e825'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_request_asks' mangled-name='qe_request_asks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_asks@@QUELIM_0.2'>
      <parameter type-id='d94362ba'/>
      <return type-id='b1e9a41f'/>
    </function-decl>
    <function-decl name='qe_request_formula' mangled-name='qe_request_formula' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_formula@@QUELIM_0.2'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='d94362ba'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_request_objective' mangled-name='qe_request_objective' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_objective@@QUELIM_0.2'>
      <parameter type-id='b0f2b45f'/>
      <parameter type-id='d94362ba'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_request_unknown_count' mangled-name='qe_request_unknown_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_unknown_count@@QUELIM_0.2'>
      <parameter type-id='d94362ba'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_request_unknown_name' mangled-name='qe_request_unknown_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_request_unknown_name@@QUELIM_0.2'>
      <parameter type-id='d94362ba'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='rank.c' language='LANG_C11'>
    <typedef-decl name='qe_rank_cases' type-id='c6c3ece0' id='5b03e1cf'/>
    <qualified-type-def type-id='5b03e1cf' const='yes' id='d9fb90bf'/>
    <pointer-type-def type-id='d9fb90bf' size-in-bits='64' id='bc049a8f'/>
    <pointer-type-def type-id='5b03e1cf' size-in-bits='64' id='8f8d7ba6'/>
    <pointer-type-def type-id='8f8d7ba6' size-in-bits='64' id='87b97d64'/>
    <class-decl name='qe_rank_cases' is-struct='yes' visibility='default' is-declaration-only='yes' id='c6c3ece0'/>
    <function-decl name='qe_rank_cases_new' mangled-name='qe_rank_cases_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_new@@QUELIM_0.1'>
      <parameter type-id='87b97d64'/>
      <parameter type-id='fd37c5fc'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_rank_cases_free' mangled-name='qe_rank_cases_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_free@@QUELIM_0.1'>
      <parameter type-id='8f8d7ba6'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_rank_cases_count' mangled-name='qe_rank_cases_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_count@@QUELIM_0.1'>
      <parameter type-id='bc049a8f'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_rank_cases_condition' mangled-name='qe_rank_cases_condition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_condition@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='bc049a8f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_rank_cases_rank' mangled-name='qe_rank_cases_rank' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_rank@@QUELIM_0.1'>
      <parameter type-id='bc049a8f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_rank_cases_pivot_row' mangled-name='qe_rank_cases_pivot_row' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_pivot_row@@QUELIM_0.1'>
      <parameter type-id='bc049a8f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_rank_cases_pivot_column' mangled-name='qe_rank_cases_pivot_column' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_rank_cases_pivot_column@@QUELIM_0.1'>
      <parameter type-id='bc049a8f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reals.c' language='LANG_C11'>
    <typedef-decl name='qe_sign_table' type-id='f53e3032' id='8424267d'/>
    <qualified-type-def type-id='8424267d' const='yes' id='4f780b8d'/>
    <pointer-type-def type-id='4f780b8d' size-in-bits='64' id='c0fa57e5'/>
    <pointer-type-def type-id='8424267d' size-in-bits='64' id='22ae99e0'/>
    <pointer-type-def type-id='22ae99e0' size-in-bits='64' id='62dc18fe'/>
    <class-decl name='qe_points' is-struct='yes' visibility='default' is-declaration-only='yes' id='aa09f77c'/>
    <class-decl name='qe_sign_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='f53e3032'/>
    <function-decl name='qe_real_roots' mangled-name='qe_real_roots' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_real_roots@@QUELIM_0.1'>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_simple_refinement' mangled-name='qe_simple_refinement' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_simple_refinement@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_tarski_query' mangled-name='qe_tarski_query' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_tarski_query@@QUELIM_0.1'>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_sign_table_new' mangled-name='qe_sign_table_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sign_table_new@@QUELIM_0.1'>
      <parameter type-id='62dc18fe'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_sign_table_free' mangled-name='qe_sign_table_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sign_table_free@@QUELIM_0.1'>
      <parameter type-id='22ae99e0'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_sign_table_length' mangled-name='qe_sign_table_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sign_table_length@@QUELIM_0.1'>
      <parameter type-id='c0fa57e5'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_sign_table_sign' mangled-name='qe_sign_table_sign' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sign_table_sign@@QUELIM_0.1'>
      <parameter type-id='c0fa57e5'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='qe_sign_table_count' mangled-name='qe_sign_table_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_sign_table_count@@QUELIM_0.1'>
      <parameter type-id='c0fa57e5'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='resultant.c' language='LANG_C11'>
    <class-decl name='qe_points' is-struct='yes' visibility='default' is-declaration-only='yes' id='aa09f77d'/>
    <function-decl name='qe_macaulay_matrix' mangled-name='qe_macaulay_matrix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_macaulay_matrix@@QUELIM_0.1'>
      <parameter type-id='509a1f05'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_resultant' mangled-name='qe_resultant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_resultant@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_perturbed_resultant' mangled-name='qe_perturbed_resultant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_perturbed_resultant@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_u_resultant' mangled-name='qe_u_resultant' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_u_resultant@@QUELIM_0.1'>
      <parameter type-id='5f684b3e'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_projective_roots' mangled-name='qe_projective_roots' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_projective_roots@@QUELIM_0.1'>
      <parameter type-id='9bb18e13'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_poly_subresultants' mangled-name='qe_poly_subresultants' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_poly_subresultants@@QUELIM_0.1'>
      <parameter type-id='719d7c97'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='044b5781'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_limit_solves' mangled-name='qe_limit_solves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_limit_solves@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='sets.c' language='LANG_C11'>
    <qualified-type-def type-id='f6ad20c4' const='yes' id='e69189d4'/>
    <pointer-type-def type-id='e69189d4' size-in-bits='64' id='f51c3ada'/>
    <function-decl name='qe_formula_list_free' mangled-name='qe_formula_list_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_list_free@@QUELIM_0.1'>
      <parameter type-id='01818fbb'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_formula_list_length' mangled-name='qe_formula_list_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_list_length@@QUELIM_0.1'>
      <parameter type-id='f51c3ada'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_formula_list_certainty' mangled-name='qe_formula_list_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_list_certainty@@QUELIM_0.1'>
      <parameter type-id='f51c3ada'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-decl name='qe_formula_list_get' mangled-name='qe_formula_list_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_list_get@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='f51c3ada'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_formula_list_print' mangled-name='qe_formula_list_print' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_formula_list_print@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='f51c3ada'/>
      <parameter type-id='77d6c700'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_cells' mangled-name='qe_cells' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_cells@@QUELIM_0.1'>
      <parameter type-id='eff50143'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_disjunctive_form' mangled-name='qe_disjunctive_form' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_disjunctive_form@@QUELIM_0.1'>
      <parameter type-id='7b1dc6da'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_dimension' mangled-name='qe_dimension' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_dimension@@QUELIM_0.1'>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='12dc01c3'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_radical_contains' mangled-name='qe_radical_contains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_radical_contains@@QUELIM_0.1'>
      <parameter type-id='7292109c'/>
      <parameter type-id='a186eb65'/>
      <parameter type-id='3a87cd1c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='044b5781'/>
      <return type-id='54f53ded'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='smtlib.c' language='LANG_C11'>
    <typedef-decl name='qe_response_callback' type-id='310ba835' id='f3ccb616'/>
    <typedef-decl name='qe_smtlib_session' type-id='fa185d60' id='c8ed53e7'/>
    <qualified-type-def type-id='c8ed53e7' const='yes' id='90e74dd7'/>
    <pointer-type-def type-id='90e74dd7' size-in-bits='64' id='191fc547'/>
    <pointer-type-def type-id='0681cbe9' size-in-bits='64' id='310ba835'/>
    <pointer-type-def type-id='c8ed53e7' size-in-bits='64' id='5cc27926'/>
    <pointer-type-def type-id='5cc27926' size-in-bits='64' id='12248de4'/>
    <pointer-type-def type-id='54f53ded' size-in-bits='64' id='62ce3814'/>
    <function-decl name='qe_smtlib_run' mangled-name='qe_smtlib_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_run@@QUELIM_0.1'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='62ce3814'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_smtlib_stream' mangled-name='qe_smtlib_stream' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_stream@@QUELIM_0.2'>
      <parameter type-id='62ce3814'/>
      <parameter type-id='dded58bf'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f3ccb616'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <class-decl name='qe_smtlib_session' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa185d60'/>
    <function-decl name='qe_smtlib_session_new' mangled-name='qe_smtlib_session_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_new@@QUELIM_0.2'>
      <parameter type-id='12248de4'/>
      <parameter type-id='dded58bf'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_free' mangled-name='qe_smtlib_session_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_free@@QUELIM_0.2'>
      <parameter type-id='5cc27926'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_write' mangled-name='qe_smtlib_session_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_write@@QUELIM_0.2'>
      <parameter type-id='5cc27926'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_close' mangled-name='qe_smtlib_session_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_close@@QUELIM_0.2'>
      <parameter type-id='5cc27926'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_step' mangled-name='qe_smtlib_session_step' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_step@@QUELIM_0.2'>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='62ce3814'/>
      <parameter type-id='5cc27926'/>
      <return type-id='54f53ded'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_has_ended' mangled-name='qe_smtlib_session_has_ended' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_has_ended@@QUELIM_0.2'>
      <parameter type-id='191fc547'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='qe_smtlib_session_certainty' mangled-name='qe_smtlib_session_certainty' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_smtlib_session_certainty@@QUELIM_0.2'>
      <parameter type-id='191fc547'/>
      <return type-id='3f0ca4a8'/>
    </function-decl>
    <function-type size-in-bits='64' id='0681cbe9'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3f0ca4a8'/>
      <return type-id='95e97e5e'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='error.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <function-decl name='qe_last_error' mangled-name='qe_last_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_last_error@@QUELIM_0.1'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='qe_last_error_line' mangled-name='qe_last_error_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_last_error_line@@QUELIM_0.1'>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='qe_last_error_column' mangled-name='qe_last_error_column' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='qe_last_error_column@@QUELIM_0.1'>
      <return type-id='b59d7dce'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
