"""The interior method's constants. f and the rows are in their scaled units.

Greek names are those of Wächter and Biegler (2006), and a value in brackets is Ipopt's default.
"""

# The start.
MU_0 = 0.1
KAPPA_1 = 0.01  # how far from a limit a cold start is put, relative to its size
LAMBDA_MAX = 1e3  # larger estimates of the multipliers are worse than none
WARM_ERROR = 1e-3  # of the variables' sizes, to a KKT point: a cold push would lead farther away
WARM_ROUNDS = 4  # of changes to the active set, in measuring that
LEAST_WARM_PUSH, LEAST_PUSH, LEAST_SLACK = 1e-7, 1e-14, 1e-100  # the second is restoration's
WEAKEST_START = 1e-3  # of MU_0, for a model with very many limits
LEAST_SQUARES_DELTA_C = 1e-6  # for the first multipliers, which need few digits

# The barrier.
KAPPA_D = 1e-3  # toward a lone limit, so that the barrier pushes only 1000 sizes from it [1e-5]
KAPPA_EPSILON = 100  # the error, over mu, at which to leave a barrier problem [10]
KAPPA_MU, THETA_MU = 0.2, 1.5  # the linear and the superlinear fall of mu
FASTEST_FALL = 0.01  # of mu at once: a step or two must be able to follow
MU_MIN, MU_MAX = 1e-24, 100  # the least is far below what a verdict needs
SMALL_MU = 1e-8  # below this, only the solution of a barrier problem lowers it
LEAST_RISE, FASTEST_RISE = 3, 10  # of mu at once
CUT_SHORT, LONG_STEP = 0.1, 0.5  # step lengths: one that may raise mu, and one that may lower it
KEPT_GAIN, LEAST_RESUMED_MU = 0.01, 1e-12  # the barrier's share of a fall that a verdict has found
GAP_WEIGHTS = 3, 1e3  # the least and the most that the duality gap counts in the KKT error
MOST_RISES = 30  # so that in the end mu only falls
MOST_STEPS_AT_ONE_MU = 15  # with the rows met; Newton's method needs fewer
KAPPA_SIGMA = 1e10  # how far a limit's multiplier may be from mu / slack
S_MAX = 100  # terms of a slope beyond this excuse a residual in proportion
DUAL_ROUNDING, ROUNDINGS = 500, 10  # last bits that are no error: in a slope, and in a merit
MOST_TERMS = 1e4  # times f's own, that the Lagrangian's terms count for in its rounding

# The regularization.
LEAST_FORCING = 1e-12  # the residual of inexact Newton's step, which goes with mu
DELTA_W_0, DELTA_W_MIN, DELTA_W_MAX = 1e-4, 1e-20, 1e40  # [1e20 for the most]
KAPPA_W_PLUS, KAPPA_W_PLUS_FIRST, KAPPA_W_MINUS_INVERSE = 8.0, 100.0, 3
SADDLE_STEP, SADDLE_VIOLATION = 0.01, 1e-3  # a step and a violation below these may be at a saddle
NEGATIVE = 0.999  # of the shift: a least curvature that shows a negative one beneath
ESCAPES = 1e-4, 0.03  # the least and the greatest extent of a step along it
DAMPED, LEAST_SHARE = 0.2, 1e-3  # of the room: a step that calls for damping, and for the most
DAMPING_GROWTH, DAMPING_FALL, LEAST_DAMPING = 4, 10, 1e-12
OF_MU, LARGEST_RELAXATION = 1e-3, 1e-4  # the violations, left by delta_c, for which it is lowered

# Centrality correctors, after Gondzio (1996).
MOST_CORRECTORS = 3
UNCORRECTED = 0.7  # a step length that needs none
AIM_GROWTH, AIM_STEP = 1.5, 0.2  # from a step's length to the one that a corrector aims for
CENTRAL_BAND = 10  # the factor around mu within which a product is left alone
LEAST_LENGTHENING = 0.02  # of the primal and the dual length together
KEPT_SLOPE = 0.1  # of the barrier function's, so that the line search can still succeed

# The line search and its filter.
ONE_MINUS_TAU_MIN, LEAST_RESERVE = 0.01, 1e-12  # 1 - tau is mu, between these
GAMMA = 1e-5  # gamma_theta, and gamma_phi [1e-8]
ETA_PHI = 1e-4  # [1e-8]
S_PHI, S_THETA = 2.3, 1.1
THETA_MAX, THETA_MIN = 10, 1e-4  # times the first violation [1e4 for the most]
CAUTIOUS_VIOLATION = 1e-2  # the least that counts as the first one where feasibility comes first
FUNNEL_BETA, FUNNEL_KAPPA = 0.5, 0.8  # of its width: what a step may use, and what then stays
FUNNEL_STEP = 0.2  # a longer trial is halved first, which is the safer way
P_MAX, P_SHORTER = 3, 1  # second-order corrections: of the first trial [4], and of the others [0]
KAPPA_SOC = 0.9  # [0.99]
LONGEST_STEP = 10  # of a variable's size
HALVINGS = 3  # of the step, after which it is quartered
MOST_TRIALS = 12  # the last has a length of 2e-6; a new direction does better than a shorter one

# Restoration.
SHORT_STEP, MOST_SHORT_STEPS = 0.01, 4  # in a row, after which the rows' tangents are no guide
LARGEST_MULTIPLIER = 1e10  # of a nonlinear row, beyond which the same holds
KAPPA_RESTO = 0.1  # of the violation at which the filter phase was left [0.9]
BARRIER_SHARE = 0.1  # mu times the number of limits, beside the sum of squares
NO_GAIN = 1e-8  # of the sum of squares: a gain, or a barrier, that counts as none
LEAST_RESTORED = 1e-10  # a violation that restoration cannot lower
GAUSS_NEWTON_GAIN = 1e-3  # of the sum of squares; below it, only curvature leads off a saddle
GAUSS_NEWTON_DAMPING, SLIGHT_DAMPING = 1e-10, 1e-6  # the least, and one that leaves a step whole
PATIENCE = 60  # iterations, for a tenth of the sum of squares
