"""Every option of Ipopt 3.14, with those of each linear solver that it can be built with.

`tol`, `maxit`, `outlev` and `wantsol` are left out, since they are our names too.
"""

from __future__ import annotations

import math
from typing import Any

from sr1solver.options.declaration import Declaration

SCALINGS = {
    "none": "none",
    "user-scaling": "user",
    "gradient-based": "auto",
    "equilibration-based": "auto",
}
HESSIANS = {"exact": "auto", "limited-memory": "sr1"}
DERIVATIVE_ORDERS = {
    "none": (),
    "first-order": (1,),
    "second-order": (1, 2),
    "only-second-order": (2,),
}
_SWITCH = ("yes", "no")


def _option(kind: type, help: str, **limits: Any) -> Declaration:
    return Declaration(kind, None, help, **limits)


ACTING = {
    "max_iter": _option(int, "sets maxit"),
    "max_cpu_time": _option(float, "sets timelimit, which is wall-clock time"),
    "max_wall_time": _option(float, "sets timelimit; of the two, the shorter holds"),
    "dual_inf_tol": _option(float, "lowers tol to this", strict=True),
    "compl_inf_tol": _option(float, "lowers tol to this", strict=True),
    "constr_viol_tol": _option(
        float, "sets feastol, but no higher than the larger of tol and 1e-8", strict=True
    ),
    "nlp_scaling_method": _option(
        str, "sets scaling to none, user, auto and auto", choices=(*SCALINGS,)
    ),
    "obj_scaling_factor": _option(
        float,
        "multiplies the objective's scaling factor; a negative one turns the sense",
        low=-math.inf,
        strict=True,
    ),
    "bound_relax_factor": _option(
        float, "widens bounds and inequalities (default: 1e-8 under Ipopt's name, else 0)"
    ),
    "honor_original_bounds": _option(
        str, "with no, the answer is left beyond the bounds that were widened", choices=_SWITCH
    ),
    "nlp_lower_bound_inf": _option(
        float,
        "a model's lower limit from here down is none (-1e19 under Ipopt's name)",
        low=-math.inf,
    ),
    "nlp_upper_bound_inf": _option(
        float, "a model's upper limit from here up is none (1e19 under Ipopt's name)", low=-math.inf
    ),
    "hessian_approximation": _option(str, "sets method to auto or sr1", choices=(*HESSIANS,)),
    "limited_memory_max_history": _option(int, "sets memory"),
    "warm_start_init_point": _option(
        str, "with no, the model's duals and bound multipliers are not used", choices=_SWITCH
    ),
    "derivative_test": _option(
        str, "compares derivatives with differences at the start", choices=(*DERIVATIVE_ORDERS,)
    ),
    "print_level": _option(int, "sets outlev: 0 up to 2, 1 up to 4, 2 for 5, and then 3", high=12),
    "suppress_all_output": _option(str, "with yes, sets outlev to 0", choices=_SWITCH),
    "output_file": _option(str, "gets a log of its own"),
    "file_print_level": _option(int, "that log's level (default: print_level, or 5)", high=12),
    "file_append": _option(str, "with yes, that file is added to", choices=_SWITCH),
    "option_file_name": _option(str, "has more options, as name and value"),
}

# These tune Ipopt's own insides, so they have no effect here, whatever their value.
_IDLE = (
    # When to stop, and what to settle for
    """
    acceptable_compl_inf_tol acceptable_constr_viol_tol acceptable_dual_inf_tol acceptable_iter
    acceptable_obj_change_tol acceptable_tol diverging_iterates_tol mu_target s_max
    """,
    # What to print
    """
    halt_on_ampl_error inf_pr_output print_advanced_options print_frequency_iter
    print_frequency_time print_info_string print_options_documentation print_options_mode
    print_timing_statistics print_user_options replace_bounds sb skip_finalize_solution_call
    timing_statistics
    """,
    # How to read and scale the model
    """
    check_derivatives_for_naninf dependency_detection_with_rhs dependency_detector
    findiff_perturbation fixed_variable_treatment grad_f_constant gradient_approximation
    hessian_constant jac_c_constant jac_d_constant jacobian_approximation kappa_d
    nlp_scaling_constr_target_gradient nlp_scaling_max_gradient
    nlp_scaling_min_value nlp_scaling_obj_target_gradient num_linear_variables
    """,
    # The first iterate
    """
    bound_frac bound_mult_init_method bound_mult_init_val bound_push constr_mult_init_max
    least_square_init_duals least_square_init_primal slack_bound_frac slack_bound_push
    warm_start_bound_frac warm_start_bound_push warm_start_entire_iterate warm_start_mult_bound_push
    warm_start_mult_init_max warm_start_same_structure warm_start_slack_bound_frac
    warm_start_slack_bound_push warm_start_target_mu
    """,
    # The barrier parameter
    """
    adaptive_mu_globalization adaptive_mu_kkt_norm_type adaptive_mu_kkterror_red_fact
    adaptive_mu_kkterror_red_iters adaptive_mu_monotone_init_factor
    adaptive_mu_restore_previous_iterate barrier_tol_factor filter_margin_fact filter_max_margin
    fixed_mu_oracle mu_allow_fast_monotone_decrease mu_init mu_linear_decrease_factor mu_max
    mu_max_fact mu_min mu_oracle mu_strategy mu_superlinear_decrease_power
    quality_function_balancing_term quality_function_centrality quality_function_max_section_steps
    quality_function_norm_type quality_function_section_qf_tol quality_function_section_sigma_tol
    sigma_max sigma_min tau_min
    """,
    # The line search and restoration
    """
    accept_after_max_steps accept_every_trial_step alpha_for_y alpha_for_y_tol alpha_min_frac
    alpha_red_factor bound_mult_reset_threshold constr_mult_reset_threshold
    constraint_violation_norm_type corrector_compl_avrg_red_fact corrector_type delta eta_phi
    evaluate_orig_obj_at_resto_trial expect_infeasible_problem expect_infeasible_problem_ctol
    expect_infeasible_problem_ytol filter_reset_trigger gamma_phi gamma_theta kappa_sigma kappa_soc
    line_search_method max_filter_resets max_resto_iter max_soc max_soft_resto_iters nu_inc nu_init
    obj_max_inc recalc_y recalc_y_feas_tol required_infeasibility_reduction
    resto_failure_feasibility_threshold resto_penalty_parameter resto_proximity_weight rho s_phi
    s_theta skip_corr_if_neg_curv skip_corr_in_monotone_mode slack_move soc_method
    soft_resto_pderror_reduction_factor start_with_resto theta_max_fact theta_min_fact tiny_step_tol
    tiny_step_y_tol watchdog_shortened_iter_trigger watchdog_trial_iter_max
    """,
    # The Newton step, and estimates of the Hessian
    """
    fast_step_computation first_hessian_perturbation hessian_approximation_space
    jacobian_regularization_exponent jacobian_regularization_value limited_memory_aug_solver
    limited_memory_init_val limited_memory_init_val_max limited_memory_init_val_min
    limited_memory_initialization limited_memory_max_skipping limited_memory_special_for_resto
    limited_memory_update_type max_hessian_perturbation max_refinement_steps mehrotra_algorithm
    min_hessian_perturbation min_refinement_steps neg_curv_test_reg neg_curv_test_tol
    perturb_always_cd perturb_dec_fact perturb_inc_fact perturb_inc_fact_first
    residual_improvement_factor residual_ratio_max residual_ratio_singular
    """,
    # The steps of the derivative test
    """
    derivative_test_first_index derivative_test_perturbation derivative_test_print_all
    derivative_test_tol point_perturbation_radius
    """,
    # Undocumented, mostly for the penalty method
    """
    adaptive_mu_safeguard_factor chi_cup chi_hat chi_tilde delta_y_max epsilon_c eta_min eta_penalty
    fast_des_fact gamma_hat gamma_tilde kappa_x_dis kappa_y_dis magic_steps min_alpha_primal
    mult_diverg_feasibility_tol mult_diverg_y_tol never_use_fact_cgpen_direction
    never_use_piecewise_penalty_ls pen_des_fact pen_init_fac pen_theta_max_fact penalty_init_max
    penalty_init_min penalty_max penalty_update_compl_tol penalty_update_infeasibility_tol
    piecewisepenalty_gamma_infeasi piecewisepenalty_gamma_obj theta_min vartheta
    """,
    # The choice of a linear solver
    """
    hsllib linear_scaling_on_demand linear_solver linear_system_scaling pardisolib
    """,
    # HSL
    """
    ma27_ignore_singularity ma27_la_init_factor ma27_liw_init_factor ma27_meminc_factor ma27_pivtol
    ma27_pivtolmax ma27_print_level ma27_skip_inertia_check ma57_automatic_scaling ma57_block_size
    ma57_node_amalgamation ma57_pivot_order ma57_pivtol ma57_pivtolmax ma57_pre_alloc
    ma57_print_level ma57_small_pivot_flag ma77_buffer_lpage ma77_buffer_npage ma77_file_size
    ma77_maxstore ma77_nemin ma77_order ma77_print_level ma77_small ma77_static ma77_u ma77_umax
    ma86_nemin ma86_order ma86_print_level ma86_scaling ma86_small ma86_static ma86_u ma86_umax
    ma97_nemin ma97_order ma97_print_level ma97_scaling ma97_scaling1 ma97_scaling2 ma97_scaling3
    ma97_small ma97_solve_blas3 ma97_switch1 ma97_switch2 ma97_switch3 ma97_u ma97_umax
    """,
    # Pardiso
    """
    pardiso_iter_coarse_size pardiso_iter_dropping_factor pardiso_iter_dropping_schur
    pardiso_iter_inverse_norm_factor pardiso_iter_max_levels pardiso_iter_max_row_fill
    pardiso_iter_relative_tol pardiso_iterative pardiso_matching_strategy
    pardiso_max_droptol_corrections pardiso_max_iter pardiso_max_iterative_refinement_steps
    pardiso_msglvl pardiso_order pardiso_redo_symbolic_fact_only_if_inertia_wrong
    pardiso_repeated_perturbation_means_singular pardiso_skip_inertia_check
    pardisomkl_matching_strategy pardisomkl_max_iterative_refinement_steps pardisomkl_msglvl
    pardisomkl_order pardisomkl_redo_symbolic_fact_only_if_inertia_wrong
    pardisomkl_repeated_perturbation_means_singular pardisomkl_skip_inertia_check
    """,
    # SPRAL
    """
    spral_cpu_block_size spral_gpu_perf_coeff spral_ignore_numa spral_max_load_inbalance
    spral_min_gpu_work spral_nemin spral_order spral_pivot_method spral_print_level spral_scaling
    spral_scaling_1 spral_scaling_2 spral_scaling_3 spral_small spral_small_subtree_threshold
    spral_switch_1 spral_switch_2 spral_switch_3 spral_u spral_umax spral_use_gpu
    """,
    # WSMP
    """
    wsmp_inexact_droptol wsmp_inexact_fillin_limit wsmp_iterative wsmp_max_iter wsmp_no_pivoting
    wsmp_num_threads wsmp_ordering_option wsmp_ordering_option2 wsmp_pivtol wsmp_pivtolmax
    wsmp_scaling wsmp_singularity_threshold wsmp_skip_inertia_check wsmp_write_matrix_iteration
    """,
    # MUMPS
    """
    mumps_dep_tol mumps_mem_percent mumps_mpi_communicator mumps_permuting_scaling mumps_pivot_order
    mumps_pivtol mumps_pivtolmax mumps_print_level mumps_scaling
    """,
)
IDLE = _option(object, "has no effect")
DECLARATIONS = ACTING | dict.fromkeys(" ".join(_IDLE).split(), IDLE)
