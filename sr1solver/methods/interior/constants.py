"""The interior method's constants. f and the rows are in their scaled units.

Greek names are those of Wächter and Biegler (2006), and a value in brackets is Ipopt's default.
"""

# The start.
MU_0 = 0.1
KAPPA_1 = 0.01  # how far from a limit a cold start is put, relative to its size
LAMBDA_MAX = 1e3  # larger estimates of the multipliers are worse than none
WARM_ERROR = 1e-3  # of the variables' sizes, to a KKT point: a cold push would lead farther away

# The barrier.
KAPPA_D = 1e-3  # toward a lone limit, so that the barrier pushes only 1000 sizes from it [1e-5]
KAPPA_EPSILON = 100  # the error, over mu, at which to leave a barrier problem [10]
KAPPA_MU, THETA_MU = 0.2, 1.5  # the linear and the superlinear fall of mu
FASTEST_FALL = 0.01  # of mu at once: a step or two must be able to follow
MU_MIN, MU_MAX = 1e-24, 100  # the least is far below what a verdict needs
FASTEST_RISE = 10  # of mu at once
MOST_RISES = 30  # so that in the end mu only falls
MOST_STEPS_AT_ONE_MU = 15  # with the rows met; Newton's method needs fewer
KAPPA_SIGMA = 1e10  # how far a limit's multiplier may be from mu / gap
S_MAX = 100  # terms of a slope beyond this excuse a residual in proportion

# The inertia correction.
DELTA_W_0, DELTA_W_MIN, DELTA_W_MAX = 1e-4, 1e-20, 1e40  # [1e20 for the most]
KAPPA_W_PLUS, KAPPA_W_PLUS_FIRST, KAPPA_W_MINUS_INVERSE = 8.0, 100.0, 3
SADDLE_STEP = 0.01  # a step of this extent, where the curvature is negative, is near a saddle point

# The line search and its filter.
ONE_MINUS_TAU_MIN = 0.01
GAMMA = 1e-5  # gamma_theta, and gamma_phi [1e-8]
ETA_PHI = 1e-4  # [1e-8]
S_PHI, S_THETA = 2.3, 1.1
THETA_MAX, THETA_MIN = 10, 1e-4  # times the first violation [1e4 for the most]
CAUTIOUS_VIOLATION = 1e-2  # the least that counts as the first one after a restart, in place of 1
P_MAX = 3  # second-order corrections for one step [4]
KAPPA_SOC = 0.9  # [0.99]
LONGEST_STEP = 10  # of a variable's size
MOST_TRIALS = 12  # the last has a length of 2e-6; a new direction does better than a shorter one

# Restoration.
SHORT_STEP, MOST_SHORT_STEPS = 0.01, 4  # in a row, after which the rows' tangents are no guide
LARGEST_MULTIPLIER = 1e10  # of a nonlinear row, beyond which the same holds
KAPPA_RESTO = 0.1  # of the violation at which the filter phase was left [0.9]
BARRIER_SHARE = 0.1  # mu times the number of limits, beside the sum of squares
NO_GAIN = 1e-8  # of the sum of squares: a gain, or a barrier, that counts as none
PATIENCE = 60  # iterations, for a tenth of the sum of squares
