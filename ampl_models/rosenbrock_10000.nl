g3 1 1 0	# problem rosenbrock_10000
 10000 0 1 0 0 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 10000 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 0 10000 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
O0 0
o54
10000
o2
n100
o5
o0
v1
o16
o5
v0
n2
n2
o5
o0
o2
n-1
v0
n1
n2
o2
n100
o5
o0
v3
o16
o5
v2
n2
n2
o5
o0
o2
n-1
v2
n1
n2
o2
n100
o5
o0
v5
o16
o5
v4
n2
n2
o5
o0
o2
n-1
v4
n1
n2
o2
n100
o5
o0
v7
o16
o5
v6
n2
n2
o5
o0
o2
n-1
v6
n1
n2
o2
n100
o5
o0
v9
o16
o5
v8
n2
n2
o5
o0
o2
n-1
v8
n1
n2
o2
n100
o5
o0
v11
o16
o5
v10
n2
n2
o5
o0
o2
n-1
v10
n1
n2
o2
n100
o5
o0
v13
o16
o5
v12
n2
n2
o5
o0
o2
n-1
v12
n1
n2
o2
n100
o5
o0
v15
o16
o5
v14
n2
n2
o5
o0
o2
n-1
v14
n1
n2
o2
n100
o5
o0
v17
o16
o5
v16
n2
n2
o5
o0
o2
n-1
v16
n1
n2
o2
n100
o5
o0
v19
o16
o5
v18
n2
n2
o5
o0
o2
n-1
v18
n1
n2
o2
n100
o5
o0
v21
o16
o5
v20
n2
n2
o5
o0
o2
n-1
v20
n1
n2
o2
n100
o5
o0
v23
o16
o5
v22
n2
n2
o5
o0
o2
n-1
v22
n1
n2
o2
n100
o5
o0
v25
o16
o5
v24
n2
n2
o5
o0
o2
n-1
v24
n1
n2
o2
n100
o5
o0
v27
o16
o5
v26
n2
n2
o5
o0
o2
n-1
v26
n1
n2
o2
n100
o5
o0
v29
o16
o5
v28
n2
n2
o5
o0
o2
n-1
v28
n1
n2
o2
n100
o5
o0
v31
o16
o5
v30
n2
n2
o5
o0
o2
n-1
v30
n1
n2
o2
n100
o5
o0
v33
o16
o5
v32
n2
n2
o5
o0
o2
n-1
v32
n1
n2
o2
n100
o5
o0
v35
o16
o5
v34
n2
n2
o5
o0
o2
n-1
v34
n1
n2
o2
n100
o5
o0
v37
o16
o5
v36
n2
n2
o5
o0
o2
n-1
v36
n1
n2
o2
n100
o5
o0
v39
o16
o5
v38
n2
n2
o5
o0
o2
n-1
v38
n1
n2
o2
n100
o5
o0
v41
o16
o5
v40
n2
n2
o5
o0
o2
n-1
v40
n1
n2
o2
n100
o5
o0
v43
o16
o5
v42
n2
n2
o5
o0
o2
n-1
v42
n1
n2
o2
n100
o5
o0
v45
o16
o5
v44
n2
n2
o5
o0
o2
n-1
v44
n1
n2
o2
n100
o5
o0
v47
o16
o5
v46
n2
n2
o5
o0
o2
n-1
v46
n1
n2
o2
n100
o5
o0
v49
o16
o5
v48
n2
n2
o5
o0
o2
n-1
v48
n1
n2
o2
n100
o5
o0
v51
o16
o5
v50
n2
n2
o5
o0
o2
n-1
v50
n1
n2
o2
n100
o5
o0
v53
o16
o5
v52
n2
n2
o5
o0
o2
n-1
v52
n1
n2
o2
n100
o5
o0
v55
o16
o5
v54
n2
n2
o5
o0
o2
n-1
v54
n1
n2
o2
n100
o5
o0
v57
o16
o5
v56
n2
n2
o5
o0
o2
n-1
v56
n1
n2
o2
n100
o5
o0
v59
o16
o5
v58
n2
n2
o5
o0
o2
n-1
v58
n1
n2
o2
n100
o5
o0
v61
o16
o5
v60
n2
n2
o5
o0
o2
n-1
v60
n1
n2
o2
n100
o5
o0
v63
o16
o5
v62
n2
n2
o5
o0
o2
n-1
v62
n1
n2
o2
n100
o5
o0
v65
o16
o5
v64
n2
n2
o5
o0
o2
n-1
v64
n1
n2
o2
n100
o5
o0
v67
o16
o5
v66
n2
n2
o5
o0
o2
n-1
v66
n1
n2
o2
n100
o5
o0
v69
o16
o5
v68
n2
n2
o5
o0
o2
n-1
v68
n1
n2
o2
n100
o5
o0
v71
o16
o5
v70
n2
n2
o5
o0
o2
n-1
v70
n1
n2
o2
n100
o5
o0
v73
o16
o5
v72
n2
n2
o5
o0
o2
n-1
v72
n1
n2
o2
n100
o5
o0
v75
o16
o5
v74
n2
n2
o5
o0
o2
n-1
v74
n1
n2
o2
n100
o5
o0
v77
o16
o5
v76
n2
n2
o5
o0
o2
n-1
v76
n1
n2
o2
n100
o5
o0
v79
o16
o5
v78
n2
n2
o5
o0
o2
n-1
v78
n1
n2
o2
n100
o5
o0
v81
o16
o5
v80
n2
n2
o5
o0
o2
n-1
v80
n1
n2
o2
n100
o5
o0
v83
o16
o5
v82
n2
n2
o5
o0
o2
n-1
v82
n1
n2
o2
n100
o5
o0
v85
o16
o5
v84
n2
n2
o5
o0
o2
n-1
v84
n1
n2
o2
n100
o5
o0
v87
o16
o5
v86
n2
n2
o5
o0
o2
n-1
v86
n1
n2
o2
n100
o5
o0
v89
o16
o5
v88
n2
n2
o5
o0
o2
n-1
v88
n1
n2
o2
n100
o5
o0
v91
o16
o5
v90
n2
n2
o5
o0
o2
n-1
v90
n1
n2
o2
n100
o5
o0
v93
o16
o5
v92
n2
n2
o5
o0
o2
n-1
v92
n1
n2
o2
n100
o5
o0
v95
o16
o5
v94
n2
n2
o5
o0
o2
n-1
v94
n1
n2
o2
n100
o5
o0
v97
o16
o5
v96
n2
n2
o5
o0
o2
n-1
v96
n1
n2
o2
n100
o5
o0
v99
o16
o5
v98
n2
n2
o5
o0
o2
n-1
v98
n1
n2
o2
n100
o5
o0
v101
o16
o5
v100
n2
n2
o5
o0
o2
n-1
v100
n1
n2
o2
n100
o5
o0
v103
o16
o5
v102
n2
n2
o5
o0
o2
n-1
v102
n1
n2
o2
n100
o5
o0
v105
o16
o5
v104
n2
n2
o5
o0
o2
n-1
v104
n1
n2
o2
n100
o5
o0
v107
o16
o5
v106
n2
n2
o5
o0
o2
n-1
v106
n1
n2
o2
n100
o5
o0
v109
o16
o5
v108
n2
n2
o5
o0
o2
n-1
v108
n1
n2
o2
n100
o5
o0
v111
o16
o5
v110
n2
n2
o5
o0
o2
n-1
v110
n1
n2
o2
n100
o5
o0
v113
o16
o5
v112
n2
n2
o5
o0
o2
n-1
v112
n1
n2
o2
n100
o5
o0
v115
o16
o5
v114
n2
n2
o5
o0
o2
n-1
v114
n1
n2
o2
n100
o5
o0
v117
o16
o5
v116
n2
n2
o5
o0
o2
n-1
v116
n1
n2
o2
n100
o5
o0
v119
o16
o5
v118
n2
n2
o5
o0
o2
n-1
v118
n1
n2
o2
n100
o5
o0
v121
o16
o5
v120
n2
n2
o5
o0
o2
n-1
v120
n1
n2
o2
n100
o5
o0
v123
o16
o5
v122
n2
n2
o5
o0
o2
n-1
v122
n1
n2
o2
n100
o5
o0
v125
o16
o5
v124
n2
n2
o5
o0
o2
n-1
v124
n1
n2
o2
n100
o5
o0
v127
o16
o5
v126
n2
n2
o5
o0
o2
n-1
v126
n1
n2
o2
n100
o5
o0
v129
o16
o5
v128
n2
n2
o5
o0
o2
n-1
v128
n1
n2
o2
n100
o5
o0
v131
o16
o5
v130
n2
n2
o5
o0
o2
n-1
v130
n1
n2
o2
n100
o5
o0
v133
o16
o5
v132
n2
n2
o5
o0
o2
n-1
v132
n1
n2
o2
n100
o5
o0
v135
o16
o5
v134
n2
n2
o5
o0
o2
n-1
v134
n1
n2
o2
n100
o5
o0
v137
o16
o5
v136
n2
n2
o5
o0
o2
n-1
v136
n1
n2
o2
n100
o5
o0
v139
o16
o5
v138
n2
n2
o5
o0
o2
n-1
v138
n1
n2
o2
n100
o5
o0
v141
o16
o5
v140
n2
n2
o5
o0
o2
n-1
v140
n1
n2
o2
n100
o5
o0
v143
o16
o5
v142
n2
n2
o5
o0
o2
n-1
v142
n1
n2
o2
n100
o5
o0
v145
o16
o5
v144
n2
n2
o5
o0
o2
n-1
v144
n1
n2
o2
n100
o5
o0
v147
o16
o5
v146
n2
n2
o5
o0
o2
n-1
v146
n1
n2
o2
n100
o5
o0
v149
o16
o5
v148
n2
n2
o5
o0
o2
n-1
v148
n1
n2
o2
n100
o5
o0
v151
o16
o5
v150
n2
n2
o5
o0
o2
n-1
v150
n1
n2
o2
n100
o5
o0
v153
o16
o5
v152
n2
n2
o5
o0
o2
n-1
v152
n1
n2
o2
n100
o5
o0
v155
o16
o5
v154
n2
n2
o5
o0
o2
n-1
v154
n1
n2
o2
n100
o5
o0
v157
o16
o5
v156
n2
n2
o5
o0
o2
n-1
v156
n1
n2
o2
n100
o5
o0
v159
o16
o5
v158
n2
n2
o5
o0
o2
n-1
v158
n1
n2
o2
n100
o5
o0
v161
o16
o5
v160
n2
n2
o5
o0
o2
n-1
v160
n1
n2
o2
n100
o5
o0
v163
o16
o5
v162
n2
n2
o5
o0
o2
n-1
v162
n1
n2
o2
n100
o5
o0
v165
o16
o5
v164
n2
n2
o5
o0
o2
n-1
v164
n1
n2
o2
n100
o5
o0
v167
o16
o5
v166
n2
n2
o5
o0
o2
n-1
v166
n1
n2
o2
n100
o5
o0
v169
o16
o5
v168
n2
n2
o5
o0
o2
n-1
v168
n1
n2
o2
n100
o5
o0
v171
o16
o5
v170
n2
n2
o5
o0
o2
n-1
v170
n1
n2
o2
n100
o5
o0
v173
o16
o5
v172
n2
n2
o5
o0
o2
n-1
v172
n1
n2
o2
n100
o5
o0
v175
o16
o5
v174
n2
n2
o5
o0
o2
n-1
v174
n1
n2
o2
n100
o5
o0
v177
o16
o5
v176
n2
n2
o5
o0
o2
n-1
v176
n1
n2
o2
n100
o5
o0
v179
o16
o5
v178
n2
n2
o5
o0
o2
n-1
v178
n1
n2
o2
n100
o5
o0
v181
o16
o5
v180
n2
n2
o5
o0
o2
n-1
v180
n1
n2
o2
n100
o5
o0
v183
o16
o5
v182
n2
n2
o5
o0
o2
n-1
v182
n1
n2
o2
n100
o5
o0
v185
o16
o5
v184
n2
n2
o5
o0
o2
n-1
v184
n1
n2
o2
n100
o5
o0
v187
o16
o5
v186
n2
n2
o5
o0
o2
n-1
v186
n1
n2
o2
n100
o5
o0
v189
o16
o5
v188
n2
n2
o5
o0
o2
n-1
v188
n1
n2
o2
n100
o5
o0
v191
o16
o5
v190
n2
n2
o5
o0
o2
n-1
v190
n1
n2
o2
n100
o5
o0
v193
o16
o5
v192
n2
n2
o5
o0
o2
n-1
v192
n1
n2
o2
n100
o5
o0
v195
o16
o5
v194
n2
n2
o5
o0
o2
n-1
v194
n1
n2
o2
n100
o5
o0
v197
o16
o5
v196
n2
n2
o5
o0
o2
n-1
v196
n1
n2
o2
n100
o5
o0
v199
o16
o5
v198
n2
n2
o5
o0
o2
n-1
v198
n1
n2
o2
n100
o5
o0
v201
o16
o5
v200
n2
n2
o5
o0
o2
n-1
v200
n1
n2
o2
n100
o5
o0
v203
o16
o5
v202
n2
n2
o5
o0
o2
n-1
v202
n1
n2
o2
n100
o5
o0
v205
o16
o5
v204
n2
n2
o5
o0
o2
n-1
v204
n1
n2
o2
n100
o5
o0
v207
o16
o5
v206
n2
n2
o5
o0
o2
n-1
v206
n1
n2
o2
n100
o5
o0
v209
o16
o5
v208
n2
n2
o5
o0
o2
n-1
v208
n1
n2
o2
n100
o5
o0
v211
o16
o5
v210
n2
n2
o5
o0
o2
n-1
v210
n1
n2
o2
n100
o5
o0
v213
o16
o5
v212
n2
n2
o5
o0
o2
n-1
v212
n1
n2
o2
n100
o5
o0
v215
o16
o5
v214
n2
n2
o5
o0
o2
n-1
v214
n1
n2
o2
n100
o5
o0
v217
o16
o5
v216
n2
n2
o5
o0
o2
n-1
v216
n1
n2
o2
n100
o5
o0
v219
o16
o5
v218
n2
n2
o5
o0
o2
n-1
v218
n1
n2
o2
n100
o5
o0
v221
o16
o5
v220
n2
n2
o5
o0
o2
n-1
v220
n1
n2
o2
n100
o5
o0
v223
o16
o5
v222
n2
n2
o5
o0
o2
n-1
v222
n1
n2
o2
n100
o5
o0
v225
o16
o5
v224
n2
n2
o5
o0
o2
n-1
v224
n1
n2
o2
n100
o5
o0
v227
o16
o5
v226
n2
n2
o5
o0
o2
n-1
v226
n1
n2
o2
n100
o5
o0
v229
o16
o5
v228
n2
n2
o5
o0
o2
n-1
v228
n1
n2
o2
n100
o5
o0
v231
o16
o5
v230
n2
n2
o5
o0
o2
n-1
v230
n1
n2
o2
n100
o5
o0
v233
o16
o5
v232
n2
n2
o5
o0
o2
n-1
v232
n1
n2
o2
n100
o5
o0
v235
o16
o5
v234
n2
n2
o5
o0
o2
n-1
v234
n1
n2
o2
n100
o5
o0
v237
o16
o5
v236
n2
n2
o5
o0
o2
n-1
v236
n1
n2
o2
n100
o5
o0
v239
o16
o5
v238
n2
n2
o5
o0
o2
n-1
v238
n1
n2
o2
n100
o5
o0
v241
o16
o5
v240
n2
n2
o5
o0
o2
n-1
v240
n1
n2
o2
n100
o5
o0
v243
o16
o5
v242
n2
n2
o5
o0
o2
n-1
v242
n1
n2
o2
n100
o5
o0
v245
o16
o5
v244
n2
n2
o5
o0
o2
n-1
v244
n1
n2
o2
n100
o5
o0
v247
o16
o5
v246
n2
n2
o5
o0
o2
n-1
v246
n1
n2
o2
n100
o5
o0
v249
o16
o5
v248
n2
n2
o5
o0
o2
n-1
v248
n1
n2
o2
n100
o5
o0
v251
o16
o5
v250
n2
n2
o5
o0
o2
n-1
v250
n1
n2
o2
n100
o5
o0
v253
o16
o5
v252
n2
n2
o5
o0
o2
n-1
v252
n1
n2
o2
n100
o5
o0
v255
o16
o5
v254
n2
n2
o5
o0
o2
n-1
v254
n1
n2
o2
n100
o5
o0
v257
o16
o5
v256
n2
n2
o5
o0
o2
n-1
v256
n1
n2
o2
n100
o5
o0
v259
o16
o5
v258
n2
n2
o5
o0
o2
n-1
v258
n1
n2
o2
n100
o5
o0
v261
o16
o5
v260
n2
n2
o5
o0
o2
n-1
v260
n1
n2
o2
n100
o5
o0
v263
o16
o5
v262
n2
n2
o5
o0
o2
n-1
v262
n1
n2
o2
n100
o5
o0
v265
o16
o5
v264
n2
n2
o5
o0
o2
n-1
v264
n1
n2
o2
n100
o5
o0
v267
o16
o5
v266
n2
n2
o5
o0
o2
n-1
v266
n1
n2
o2
n100
o5
o0
v269
o16
o5
v268
n2
n2
o5
o0
o2
n-1
v268
n1
n2
o2
n100
o5
o0
v271
o16
o5
v270
n2
n2
o5
o0
o2
n-1
v270
n1
n2
o2
n100
o5
o0
v273
o16
o5
v272
n2
n2
o5
o0
o2
n-1
v272
n1
n2
o2
n100
o5
o0
v275
o16
o5
v274
n2
n2
o5
o0
o2
n-1
v274
n1
n2
o2
n100
o5
o0
v277
o16
o5
v276
n2
n2
o5
o0
o2
n-1
v276
n1
n2
o2
n100
o5
o0
v279
o16
o5
v278
n2
n2
o5
o0
o2
n-1
v278
n1
n2
o2
n100
o5
o0
v281
o16
o5
v280
n2
n2
o5
o0
o2
n-1
v280
n1
n2
o2
n100
o5
o0
v283
o16
o5
v282
n2
n2
o5
o0
o2
n-1
v282
n1
n2
o2
n100
o5
o0
v285
o16
o5
v284
n2
n2
o5
o0
o2
n-1
v284
n1
n2
o2
n100
o5
o0
v287
o16
o5
v286
n2
n2
o5
o0
o2
n-1
v286
n1
n2
o2
n100
o5
o0
v289
o16
o5
v288
n2
n2
o5
o0
o2
n-1
v288
n1
n2
o2
n100
o5
o0
v291
o16
o5
v290
n2
n2
o5
o0
o2
n-1
v290
n1
n2
o2
n100
o5
o0
v293
o16
o5
v292
n2
n2
o5
o0
o2
n-1
v292
n1
n2
o2
n100
o5
o0
v295
o16
o5
v294
n2
n2
o5
o0
o2
n-1
v294
n1
n2
o2
n100
o5
o0
v297
o16
o5
v296
n2
n2
o5
o0
o2
n-1
v296
n1
n2
o2
n100
o5
o0
v299
o16
o5
v298
n2
n2
o5
o0
o2
n-1
v298
n1
n2
o2
n100
o5
o0
v301
o16
o5
v300
n2
n2
o5
o0
o2
n-1
v300
n1
n2
o2
n100
o5
o0
v303
o16
o5
v302
n2
n2
o5
o0
o2
n-1
v302
n1
n2
o2
n100
o5
o0
v305
o16
o5
v304
n2
n2
o5
o0
o2
n-1
v304
n1
n2
o2
n100
o5
o0
v307
o16
o5
v306
n2
n2
o5
o0
o2
n-1
v306
n1
n2
o2
n100
o5
o0
v309
o16
o5
v308
n2
n2
o5
o0
o2
n-1
v308
n1
n2
o2
n100
o5
o0
v311
o16
o5
v310
n2
n2
o5
o0
o2
n-1
v310
n1
n2
o2
n100
o5
o0
v313
o16
o5
v312
n2
n2
o5
o0
o2
n-1
v312
n1
n2
o2
n100
o5
o0
v315
o16
o5
v314
n2
n2
o5
o0
o2
n-1
v314
n1
n2
o2
n100
o5
o0
v317
o16
o5
v316
n2
n2
o5
o0
o2
n-1
v316
n1
n2
o2
n100
o5
o0
v319
o16
o5
v318
n2
n2
o5
o0
o2
n-1
v318
n1
n2
o2
n100
o5
o0
v321
o16
o5
v320
n2
n2
o5
o0
o2
n-1
v320
n1
n2
o2
n100
o5
o0
v323
o16
o5
v322
n2
n2
o5
o0
o2
n-1
v322
n1
n2
o2
n100
o5
o0
v325
o16
o5
v324
n2
n2
o5
o0
o2
n-1
v324
n1
n2
o2
n100
o5
o0
v327
o16
o5
v326
n2
n2
o5
o0
o2
n-1
v326
n1
n2
o2
n100
o5
o0
v329
o16
o5
v328
n2
n2
o5
o0
o2
n-1
v328
n1
n2
o2
n100
o5
o0
v331
o16
o5
v330
n2
n2
o5
o0
o2
n-1
v330
n1
n2
o2
n100
o5
o0
v333
o16
o5
v332
n2
n2
o5
o0
o2
n-1
v332
n1
n2
o2
n100
o5
o0
v335
o16
o5
v334
n2
n2
o5
o0
o2
n-1
v334
n1
n2
o2
n100
o5
o0
v337
o16
o5
v336
n2
n2
o5
o0
o2
n-1
v336
n1
n2
o2
n100
o5
o0
v339
o16
o5
v338
n2
n2
o5
o0
o2
n-1
v338
n1
n2
o2
n100
o5
o0
v341
o16
o5
v340
n2
n2
o5
o0
o2
n-1
v340
n1
n2
o2
n100
o5
o0
v343
o16
o5
v342
n2
n2
o5
o0
o2
n-1
v342
n1
n2
o2
n100
o5
o0
v345
o16
o5
v344
n2
n2
o5
o0
o2
n-1
v344
n1
n2
o2
n100
o5
o0
v347
o16
o5
v346
n2
n2
o5
o0
o2
n-1
v346
n1
n2
o2
n100
o5
o0
v349
o16
o5
v348
n2
n2
o5
o0
o2
n-1
v348
n1
n2
o2
n100
o5
o0
v351
o16
o5
v350
n2
n2
o5
o0
o2
n-1
v350
n1
n2
o2
n100
o5
o0
v353
o16
o5
v352
n2
n2
o5
o0
o2
n-1
v352
n1
n2
o2
n100
o5
o0
v355
o16
o5
v354
n2
n2
o5
o0
o2
n-1
v354
n1
n2
o2
n100
o5
o0
v357
o16
o5
v356
n2
n2
o5
o0
o2
n-1
v356
n1
n2
o2
n100
o5
o0
v359
o16
o5
v358
n2
n2
o5
o0
o2
n-1
v358
n1
n2
o2
n100
o5
o0
v361
o16
o5
v360
n2
n2
o5
o0
o2
n-1
v360
n1
n2
o2
n100
o5
o0
v363
o16
o5
v362
n2
n2
o5
o0
o2
n-1
v362
n1
n2
o2
n100
o5
o0
v365
o16
o5
v364
n2
n2
o5
o0
o2
n-1
v364
n1
n2
o2
n100
o5
o0
v367
o16
o5
v366
n2
n2
o5
o0
o2
n-1
v366
n1
n2
o2
n100
o5
o0
v369
o16
o5
v368
n2
n2
o5
o0
o2
n-1
v368
n1
n2
o2
n100
o5
o0
v371
o16
o5
v370
n2
n2
o5
o0
o2
n-1
v370
n1
n2
o2
n100
o5
o0
v373
o16
o5
v372
n2
n2
o5
o0
o2
n-1
v372
n1
n2
o2
n100
o5
o0
v375
o16
o5
v374
n2
n2
o5
o0
o2
n-1
v374
n1
n2
o2
n100
o5
o0
v377
o16
o5
v376
n2
n2
o5
o0
o2
n-1
v376
n1
n2
o2
n100
o5
o0
v379
o16
o5
v378
n2
n2
o5
o0
o2
n-1
v378
n1
n2
o2
n100
o5
o0
v381
o16
o5
v380
n2
n2
o5
o0
o2
n-1
v380
n1
n2
o2
n100
o5
o0
v383
o16
o5
v382
n2
n2
o5
o0
o2
n-1
v382
n1
n2
o2
n100
o5
o0
v385
o16
o5
v384
n2
n2
o5
o0
o2
n-1
v384
n1
n2
o2
n100
o5
o0
v387
o16
o5
v386
n2
n2
o5
o0
o2
n-1
v386
n1
n2
o2
n100
o5
o0
v389
o16
o5
v388
n2
n2
o5
o0
o2
n-1
v388
n1
n2
o2
n100
o5
o0
v391
o16
o5
v390
n2
n2
o5
o0
o2
n-1
v390
n1
n2
o2
n100
o5
o0
v393
o16
o5
v392
n2
n2
o5
o0
o2
n-1
v392
n1
n2
o2
n100
o5
o0
v395
o16
o5
v394
n2
n2
o5
o0
o2
n-1
v394
n1
n2
o2
n100
o5
o0
v397
o16
o5
v396
n2
n2
o5
o0
o2
n-1
v396
n1
n2
o2
n100
o5
o0
v399
o16
o5
v398
n2
n2
o5
o0
o2
n-1
v398
n1
n2
o2
n100
o5
o0
v401
o16
o5
v400
n2
n2
o5
o0
o2
n-1
v400
n1
n2
o2
n100
o5
o0
v403
o16
o5
v402
n2
n2
o5
o0
o2
n-1
v402
n1
n2
o2
n100
o5
o0
v405
o16
o5
v404
n2
n2
o5
o0
o2
n-1
v404
n1
n2
o2
n100
o5
o0
v407
o16
o5
v406
n2
n2
o5
o0
o2
n-1
v406
n1
n2
o2
n100
o5
o0
v409
o16
o5
v408
n2
n2
o5
o0
o2
n-1
v408
n1
n2
o2
n100
o5
o0
v411
o16
o5
v410
n2
n2
o5
o0
o2
n-1
v410
n1
n2
o2
n100
o5
o0
v413
o16
o5
v412
n2
n2
o5
o0
o2
n-1
v412
n1
n2
o2
n100
o5
o0
v415
o16
o5
v414
n2
n2
o5
o0
o2
n-1
v414
n1
n2
o2
n100
o5
o0
v417
o16
o5
v416
n2
n2
o5
o0
o2
n-1
v416
n1
n2
o2
n100
o5
o0
v419
o16
o5
v418
n2
n2
o5
o0
o2
n-1
v418
n1
n2
o2
n100
o5
o0
v421
o16
o5
v420
n2
n2
o5
o0
o2
n-1
v420
n1
n2
o2
n100
o5
o0
v423
o16
o5
v422
n2
n2
o5
o0
o2
n-1
v422
n1
n2
o2
n100
o5
o0
v425
o16
o5
v424
n2
n2
o5
o0
o2
n-1
v424
n1
n2
o2
n100
o5
o0
v427
o16
o5
v426
n2
n2
o5
o0
o2
n-1
v426
n1
n2
o2
n100
o5
o0
v429
o16
o5
v428
n2
n2
o5
o0
o2
n-1
v428
n1
n2
o2
n100
o5
o0
v431
o16
o5
v430
n2
n2
o5
o0
o2
n-1
v430
n1
n2
o2
n100
o5
o0
v433
o16
o5
v432
n2
n2
o5
o0
o2
n-1
v432
n1
n2
o2
n100
o5
o0
v435
o16
o5
v434
n2
n2
o5
o0
o2
n-1
v434
n1
n2
o2
n100
o5
o0
v437
o16
o5
v436
n2
n2
o5
o0
o2
n-1
v436
n1
n2
o2
n100
o5
o0
v439
o16
o5
v438
n2
n2
o5
o0
o2
n-1
v438
n1
n2
o2
n100
o5
o0
v441
o16
o5
v440
n2
n2
o5
o0
o2
n-1
v440
n1
n2
o2
n100
o5
o0
v443
o16
o5
v442
n2
n2
o5
o0
o2
n-1
v442
n1
n2
o2
n100
o5
o0
v445
o16
o5
v444
n2
n2
o5
o0
o2
n-1
v444
n1
n2
o2
n100
o5
o0
v447
o16
o5
v446
n2
n2
o5
o0
o2
n-1
v446
n1
n2
o2
n100
o5
o0
v449
o16
o5
v448
n2
n2
o5
o0
o2
n-1
v448
n1
n2
o2
n100
o5
o0
v451
o16
o5
v450
n2
n2
o5
o0
o2
n-1
v450
n1
n2
o2
n100
o5
o0
v453
o16
o5
v452
n2
n2
o5
o0
o2
n-1
v452
n1
n2
o2
n100
o5
o0
v455
o16
o5
v454
n2
n2
o5
o0
o2
n-1
v454
n1
n2
o2
n100
o5
o0
v457
o16
o5
v456
n2
n2
o5
o0
o2
n-1
v456
n1
n2
o2
n100
o5
o0
v459
o16
o5
v458
n2
n2
o5
o0
o2
n-1
v458
n1
n2
o2
n100
o5
o0
v461
o16
o5
v460
n2
n2
o5
o0
o2
n-1
v460
n1
n2
o2
n100
o5
o0
v463
o16
o5
v462
n2
n2
o5
o0
o2
n-1
v462
n1
n2
o2
n100
o5
o0
v465
o16
o5
v464
n2
n2
o5
o0
o2
n-1
v464
n1
n2
o2
n100
o5
o0
v467
o16
o5
v466
n2
n2
o5
o0
o2
n-1
v466
n1
n2
o2
n100
o5
o0
v469
o16
o5
v468
n2
n2
o5
o0
o2
n-1
v468
n1
n2
o2
n100
o5
o0
v471
o16
o5
v470
n2
n2
o5
o0
o2
n-1
v470
n1
n2
o2
n100
o5
o0
v473
o16
o5
v472
n2
n2
o5
o0
o2
n-1
v472
n1
n2
o2
n100
o5
o0
v475
o16
o5
v474
n2
n2
o5
o0
o2
n-1
v474
n1
n2
o2
n100
o5
o0
v477
o16
o5
v476
n2
n2
o5
o0
o2
n-1
v476
n1
n2
o2
n100
o5
o0
v479
o16
o5
v478
n2
n2
o5
o0
o2
n-1
v478
n1
n2
o2
n100
o5
o0
v481
o16
o5
v480
n2
n2
o5
o0
o2
n-1
v480
n1
n2
o2
n100
o5
o0
v483
o16
o5
v482
n2
n2
o5
o0
o2
n-1
v482
n1
n2
o2
n100
o5
o0
v485
o16
o5
v484
n2
n2
o5
o0
o2
n-1
v484
n1
n2
o2
n100
o5
o0
v487
o16
o5
v486
n2
n2
o5
o0
o2
n-1
v486
n1
n2
o2
n100
o5
o0
v489
o16
o5
v488
n2
n2
o5
o0
o2
n-1
v488
n1
n2
o2
n100
o5
o0
v491
o16
o5
v490
n2
n2
o5
o0
o2
n-1
v490
n1
n2
o2
n100
o5
o0
v493
o16
o5
v492
n2
n2
o5
o0
o2
n-1
v492
n1
n2
o2
n100
o5
o0
v495
o16
o5
v494
n2
n2
o5
o0
o2
n-1
v494
n1
n2
o2
n100
o5
o0
v497
o16
o5
v496
n2
n2
o5
o0
o2
n-1
v496
n1
n2
o2
n100
o5
o0
v499
o16
o5
v498
n2
n2
o5
o0
o2
n-1
v498
n1
n2
o2
n100
o5
o0
v501
o16
o5
v500
n2
n2
o5
o0
o2
n-1
v500
n1
n2
o2
n100
o5
o0
v503
o16
o5
v502
n2
n2
o5
o0
o2
n-1
v502
n1
n2
o2
n100
o5
o0
v505
o16
o5
v504
n2
n2
o5
o0
o2
n-1
v504
n1
n2
o2
n100
o5
o0
v507
o16
o5
v506
n2
n2
o5
o0
o2
n-1
v506
n1
n2
o2
n100
o5
o0
v509
o16
o5
v508
n2
n2
o5
o0
o2
n-1
v508
n1
n2
o2
n100
o5
o0
v511
o16
o5
v510
n2
n2
o5
o0
o2
n-1
v510
n1
n2
o2
n100
o5
o0
v513
o16
o5
v512
n2
n2
o5
o0
o2
n-1
v512
n1
n2
o2
n100
o5
o0
v515
o16
o5
v514
n2
n2
o5
o0
o2
n-1
v514
n1
n2
o2
n100
o5
o0
v517
o16
o5
v516
n2
n2
o5
o0
o2
n-1
v516
n1
n2
o2
n100
o5
o0
v519
o16
o5
v518
n2
n2
o5
o0
o2
n-1
v518
n1
n2
o2
n100
o5
o0
v521
o16
o5
v520
n2
n2
o5
o0
o2
n-1
v520
n1
n2
o2
n100
o5
o0
v523
o16
o5
v522
n2
n2
o5
o0
o2
n-1
v522
n1
n2
o2
n100
o5
o0
v525
o16
o5
v524
n2
n2
o5
o0
o2
n-1
v524
n1
n2
o2
n100
o5
o0
v527
o16
o5
v526
n2
n2
o5
o0
o2
n-1
v526
n1
n2
o2
n100
o5
o0
v529
o16
o5
v528
n2
n2
o5
o0
o2
n-1
v528
n1
n2
o2
n100
o5
o0
v531
o16
o5
v530
n2
n2
o5
o0
o2
n-1
v530
n1
n2
o2
n100
o5
o0
v533
o16
o5
v532
n2
n2
o5
o0
o2
n-1
v532
n1
n2
o2
n100
o5
o0
v535
o16
o5
v534
n2
n2
o5
o0
o2
n-1
v534
n1
n2
o2
n100
o5
o0
v537
o16
o5
v536
n2
n2
o5
o0
o2
n-1
v536
n1
n2
o2
n100
o5
o0
v539
o16
o5
v538
n2
n2
o5
o0
o2
n-1
v538
n1
n2
o2
n100
o5
o0
v541
o16
o5
v540
n2
n2
o5
o0
o2
n-1
v540
n1
n2
o2
n100
o5
o0
v543
o16
o5
v542
n2
n2
o5
o0
o2
n-1
v542
n1
n2
o2
n100
o5
o0
v545
o16
o5
v544
n2
n2
o5
o0
o2
n-1
v544
n1
n2
o2
n100
o5
o0
v547
o16
o5
v546
n2
n2
o5
o0
o2
n-1
v546
n1
n2
o2
n100
o5
o0
v549
o16
o5
v548
n2
n2
o5
o0
o2
n-1
v548
n1
n2
o2
n100
o5
o0
v551
o16
o5
v550
n2
n2
o5
o0
o2
n-1
v550
n1
n2
o2
n100
o5
o0
v553
o16
o5
v552
n2
n2
o5
o0
o2
n-1
v552
n1
n2
o2
n100
o5
o0
v555
o16
o5
v554
n2
n2
o5
o0
o2
n-1
v554
n1
n2
o2
n100
o5
o0
v557
o16
o5
v556
n2
n2
o5
o0
o2
n-1
v556
n1
n2
o2
n100
o5
o0
v559
o16
o5
v558
n2
n2
o5
o0
o2
n-1
v558
n1
n2
o2
n100
o5
o0
v561
o16
o5
v560
n2
n2
o5
o0
o2
n-1
v560
n1
n2
o2
n100
o5
o0
v563
o16
o5
v562
n2
n2
o5
o0
o2
n-1
v562
n1
n2
o2
n100
o5
o0
v565
o16
o5
v564
n2
n2
o5
o0
o2
n-1
v564
n1
n2
o2
n100
o5
o0
v567
o16
o5
v566
n2
n2
o5
o0
o2
n-1
v566
n1
n2
o2
n100
o5
o0
v569
o16
o5
v568
n2
n2
o5
o0
o2
n-1
v568
n1
n2
o2
n100
o5
o0
v571
o16
o5
v570
n2
n2
o5
o0
o2
n-1
v570
n1
n2
o2
n100
o5
o0
v573
o16
o5
v572
n2
n2
o5
o0
o2
n-1
v572
n1
n2
o2
n100
o5
o0
v575
o16
o5
v574
n2
n2
o5
o0
o2
n-1
v574
n1
n2
o2
n100
o5
o0
v577
o16
o5
v576
n2
n2
o5
o0
o2
n-1
v576
n1
n2
o2
n100
o5
o0
v579
o16
o5
v578
n2
n2
o5
o0
o2
n-1
v578
n1
n2
o2
n100
o5
o0
v581
o16
o5
v580
n2
n2
o5
o0
o2
n-1
v580
n1
n2
o2
n100
o5
o0
v583
o16
o5
v582
n2
n2
o5
o0
o2
n-1
v582
n1
n2
o2
n100
o5
o0
v585
o16
o5
v584
n2
n2
o5
o0
o2
n-1
v584
n1
n2
o2
n100
o5
o0
v587
o16
o5
v586
n2
n2
o5
o0
o2
n-1
v586
n1
n2
o2
n100
o5
o0
v589
o16
o5
v588
n2
n2
o5
o0
o2
n-1
v588
n1
n2
o2
n100
o5
o0
v591
o16
o5
v590
n2
n2
o5
o0
o2
n-1
v590
n1
n2
o2
n100
o5
o0
v593
o16
o5
v592
n2
n2
o5
o0
o2
n-1
v592
n1
n2
o2
n100
o5
o0
v595
o16
o5
v594
n2
n2
o5
o0
o2
n-1
v594
n1
n2
o2
n100
o5
o0
v597
o16
o5
v596
n2
n2
o5
o0
o2
n-1
v596
n1
n2
o2
n100
o5
o0
v599
o16
o5
v598
n2
n2
o5
o0
o2
n-1
v598
n1
n2
o2
n100
o5
o0
v601
o16
o5
v600
n2
n2
o5
o0
o2
n-1
v600
n1
n2
o2
n100
o5
o0
v603
o16
o5
v602
n2
n2
o5
o0
o2
n-1
v602
n1
n2
o2
n100
o5
o0
v605
o16
o5
v604
n2
n2
o5
o0
o2
n-1
v604
n1
n2
o2
n100
o5
o0
v607
o16
o5
v606
n2
n2
o5
o0
o2
n-1
v606
n1
n2
o2
n100
o5
o0
v609
o16
o5
v608
n2
n2
o5
o0
o2
n-1
v608
n1
n2
o2
n100
o5
o0
v611
o16
o5
v610
n2
n2
o5
o0
o2
n-1
v610
n1
n2
o2
n100
o5
o0
v613
o16
o5
v612
n2
n2
o5
o0
o2
n-1
v612
n1
n2
o2
n100
o5
o0
v615
o16
o5
v614
n2
n2
o5
o0
o2
n-1
v614
n1
n2
o2
n100
o5
o0
v617
o16
o5
v616
n2
n2
o5
o0
o2
n-1
v616
n1
n2
o2
n100
o5
o0
v619
o16
o5
v618
n2
n2
o5
o0
o2
n-1
v618
n1
n2
o2
n100
o5
o0
v621
o16
o5
v620
n2
n2
o5
o0
o2
n-1
v620
n1
n2
o2
n100
o5
o0
v623
o16
o5
v622
n2
n2
o5
o0
o2
n-1
v622
n1
n2
o2
n100
o5
o0
v625
o16
o5
v624
n2
n2
o5
o0
o2
n-1
v624
n1
n2
o2
n100
o5
o0
v627
o16
o5
v626
n2
n2
o5
o0
o2
n-1
v626
n1
n2
o2
n100
o5
o0
v629
o16
o5
v628
n2
n2
o5
o0
o2
n-1
v628
n1
n2
o2
n100
o5
o0
v631
o16
o5
v630
n2
n2
o5
o0
o2
n-1
v630
n1
n2
o2
n100
o5
o0
v633
o16
o5
v632
n2
n2
o5
o0
o2
n-1
v632
n1
n2
o2
n100
o5
o0
v635
o16
o5
v634
n2
n2
o5
o0
o2
n-1
v634
n1
n2
o2
n100
o5
o0
v637
o16
o5
v636
n2
n2
o5
o0
o2
n-1
v636
n1
n2
o2
n100
o5
o0
v639
o16
o5
v638
n2
n2
o5
o0
o2
n-1
v638
n1
n2
o2
n100
o5
o0
v641
o16
o5
v640
n2
n2
o5
o0
o2
n-1
v640
n1
n2
o2
n100
o5
o0
v643
o16
o5
v642
n2
n2
o5
o0
o2
n-1
v642
n1
n2
o2
n100
o5
o0
v645
o16
o5
v644
n2
n2
o5
o0
o2
n-1
v644
n1
n2
o2
n100
o5
o0
v647
o16
o5
v646
n2
n2
o5
o0
o2
n-1
v646
n1
n2
o2
n100
o5
o0
v649
o16
o5
v648
n2
n2
o5
o0
o2
n-1
v648
n1
n2
o2
n100
o5
o0
v651
o16
o5
v650
n2
n2
o5
o0
o2
n-1
v650
n1
n2
o2
n100
o5
o0
v653
o16
o5
v652
n2
n2
o5
o0
o2
n-1
v652
n1
n2
o2
n100
o5
o0
v655
o16
o5
v654
n2
n2
o5
o0
o2
n-1
v654
n1
n2
o2
n100
o5
o0
v657
o16
o5
v656
n2
n2
o5
o0
o2
n-1
v656
n1
n2
o2
n100
o5
o0
v659
o16
o5
v658
n2
n2
o5
o0
o2
n-1
v658
n1
n2
o2
n100
o5
o0
v661
o16
o5
v660
n2
n2
o5
o0
o2
n-1
v660
n1
n2
o2
n100
o5
o0
v663
o16
o5
v662
n2
n2
o5
o0
o2
n-1
v662
n1
n2
o2
n100
o5
o0
v665
o16
o5
v664
n2
n2
o5
o0
o2
n-1
v664
n1
n2
o2
n100
o5
o0
v667
o16
o5
v666
n2
n2
o5
o0
o2
n-1
v666
n1
n2
o2
n100
o5
o0
v669
o16
o5
v668
n2
n2
o5
o0
o2
n-1
v668
n1
n2
o2
n100
o5
o0
v671
o16
o5
v670
n2
n2
o5
o0
o2
n-1
v670
n1
n2
o2
n100
o5
o0
v673
o16
o5
v672
n2
n2
o5
o0
o2
n-1
v672
n1
n2
o2
n100
o5
o0
v675
o16
o5
v674
n2
n2
o5
o0
o2
n-1
v674
n1
n2
o2
n100
o5
o0
v677
o16
o5
v676
n2
n2
o5
o0
o2
n-1
v676
n1
n2
o2
n100
o5
o0
v679
o16
o5
v678
n2
n2
o5
o0
o2
n-1
v678
n1
n2
o2
n100
o5
o0
v681
o16
o5
v680
n2
n2
o5
o0
o2
n-1
v680
n1
n2
o2
n100
o5
o0
v683
o16
o5
v682
n2
n2
o5
o0
o2
n-1
v682
n1
n2
o2
n100
o5
o0
v685
o16
o5
v684
n2
n2
o5
o0
o2
n-1
v684
n1
n2
o2
n100
o5
o0
v687
o16
o5
v686
n2
n2
o5
o0
o2
n-1
v686
n1
n2
o2
n100
o5
o0
v689
o16
o5
v688
n2
n2
o5
o0
o2
n-1
v688
n1
n2
o2
n100
o5
o0
v691
o16
o5
v690
n2
n2
o5
o0
o2
n-1
v690
n1
n2
o2
n100
o5
o0
v693
o16
o5
v692
n2
n2
o5
o0
o2
n-1
v692
n1
n2
o2
n100
o5
o0
v695
o16
o5
v694
n2
n2
o5
o0
o2
n-1
v694
n1
n2
o2
n100
o5
o0
v697
o16
o5
v696
n2
n2
o5
o0
o2
n-1
v696
n1
n2
o2
n100
o5
o0
v699
o16
o5
v698
n2
n2
o5
o0
o2
n-1
v698
n1
n2
o2
n100
o5
o0
v701
o16
o5
v700
n2
n2
o5
o0
o2
n-1
v700
n1
n2
o2
n100
o5
o0
v703
o16
o5
v702
n2
n2
o5
o0
o2
n-1
v702
n1
n2
o2
n100
o5
o0
v705
o16
o5
v704
n2
n2
o5
o0
o2
n-1
v704
n1
n2
o2
n100
o5
o0
v707
o16
o5
v706
n2
n2
o5
o0
o2
n-1
v706
n1
n2
o2
n100
o5
o0
v709
o16
o5
v708
n2
n2
o5
o0
o2
n-1
v708
n1
n2
o2
n100
o5
o0
v711
o16
o5
v710
n2
n2
o5
o0
o2
n-1
v710
n1
n2
o2
n100
o5
o0
v713
o16
o5
v712
n2
n2
o5
o0
o2
n-1
v712
n1
n2
o2
n100
o5
o0
v715
o16
o5
v714
n2
n2
o5
o0
o2
n-1
v714
n1
n2
o2
n100
o5
o0
v717
o16
o5
v716
n2
n2
o5
o0
o2
n-1
v716
n1
n2
o2
n100
o5
o0
v719
o16
o5
v718
n2
n2
o5
o0
o2
n-1
v718
n1
n2
o2
n100
o5
o0
v721
o16
o5
v720
n2
n2
o5
o0
o2
n-1
v720
n1
n2
o2
n100
o5
o0
v723
o16
o5
v722
n2
n2
o5
o0
o2
n-1
v722
n1
n2
o2
n100
o5
o0
v725
o16
o5
v724
n2
n2
o5
o0
o2
n-1
v724
n1
n2
o2
n100
o5
o0
v727
o16
o5
v726
n2
n2
o5
o0
o2
n-1
v726
n1
n2
o2
n100
o5
o0
v729
o16
o5
v728
n2
n2
o5
o0
o2
n-1
v728
n1
n2
o2
n100
o5
o0
v731
o16
o5
v730
n2
n2
o5
o0
o2
n-1
v730
n1
n2
o2
n100
o5
o0
v733
o16
o5
v732
n2
n2
o5
o0
o2
n-1
v732
n1
n2
o2
n100
o5
o0
v735
o16
o5
v734
n2
n2
o5
o0
o2
n-1
v734
n1
n2
o2
n100
o5
o0
v737
o16
o5
v736
n2
n2
o5
o0
o2
n-1
v736
n1
n2
o2
n100
o5
o0
v739
o16
o5
v738
n2
n2
o5
o0
o2
n-1
v738
n1
n2
o2
n100
o5
o0
v741
o16
o5
v740
n2
n2
o5
o0
o2
n-1
v740
n1
n2
o2
n100
o5
o0
v743
o16
o5
v742
n2
n2
o5
o0
o2
n-1
v742
n1
n2
o2
n100
o5
o0
v745
o16
o5
v744
n2
n2
o5
o0
o2
n-1
v744
n1
n2
o2
n100
o5
o0
v747
o16
o5
v746
n2
n2
o5
o0
o2
n-1
v746
n1
n2
o2
n100
o5
o0
v749
o16
o5
v748
n2
n2
o5
o0
o2
n-1
v748
n1
n2
o2
n100
o5
o0
v751
o16
o5
v750
n2
n2
o5
o0
o2
n-1
v750
n1
n2
o2
n100
o5
o0
v753
o16
o5
v752
n2
n2
o5
o0
o2
n-1
v752
n1
n2
o2
n100
o5
o0
v755
o16
o5
v754
n2
n2
o5
o0
o2
n-1
v754
n1
n2
o2
n100
o5
o0
v757
o16
o5
v756
n2
n2
o5
o0
o2
n-1
v756
n1
n2
o2
n100
o5
o0
v759
o16
o5
v758
n2
n2
o5
o0
o2
n-1
v758
n1
n2
o2
n100
o5
o0
v761
o16
o5
v760
n2
n2
o5
o0
o2
n-1
v760
n1
n2
o2
n100
o5
o0
v763
o16
o5
v762
n2
n2
o5
o0
o2
n-1
v762
n1
n2
o2
n100
o5
o0
v765
o16
o5
v764
n2
n2
o5
o0
o2
n-1
v764
n1
n2
o2
n100
o5
o0
v767
o16
o5
v766
n2
n2
o5
o0
o2
n-1
v766
n1
n2
o2
n100
o5
o0
v769
o16
o5
v768
n2
n2
o5
o0
o2
n-1
v768
n1
n2
o2
n100
o5
o0
v771
o16
o5
v770
n2
n2
o5
o0
o2
n-1
v770
n1
n2
o2
n100
o5
o0
v773
o16
o5
v772
n2
n2
o5
o0
o2
n-1
v772
n1
n2
o2
n100
o5
o0
v775
o16
o5
v774
n2
n2
o5
o0
o2
n-1
v774
n1
n2
o2
n100
o5
o0
v777
o16
o5
v776
n2
n2
o5
o0
o2
n-1
v776
n1
n2
o2
n100
o5
o0
v779
o16
o5
v778
n2
n2
o5
o0
o2
n-1
v778
n1
n2
o2
n100
o5
o0
v781
o16
o5
v780
n2
n2
o5
o0
o2
n-1
v780
n1
n2
o2
n100
o5
o0
v783
o16
o5
v782
n2
n2
o5
o0
o2
n-1
v782
n1
n2
o2
n100
o5
o0
v785
o16
o5
v784
n2
n2
o5
o0
o2
n-1
v784
n1
n2
o2
n100
o5
o0
v787
o16
o5
v786
n2
n2
o5
o0
o2
n-1
v786
n1
n2
o2
n100
o5
o0
v789
o16
o5
v788
n2
n2
o5
o0
o2
n-1
v788
n1
n2
o2
n100
o5
o0
v791
o16
o5
v790
n2
n2
o5
o0
o2
n-1
v790
n1
n2
o2
n100
o5
o0
v793
o16
o5
v792
n2
n2
o5
o0
o2
n-1
v792
n1
n2
o2
n100
o5
o0
v795
o16
o5
v794
n2
n2
o5
o0
o2
n-1
v794
n1
n2
o2
n100
o5
o0
v797
o16
o5
v796
n2
n2
o5
o0
o2
n-1
v796
n1
n2
o2
n100
o5
o0
v799
o16
o5
v798
n2
n2
o5
o0
o2
n-1
v798
n1
n2
o2
n100
o5
o0
v801
o16
o5
v800
n2
n2
o5
o0
o2
n-1
v800
n1
n2
o2
n100
o5
o0
v803
o16
o5
v802
n2
n2
o5
o0
o2
n-1
v802
n1
n2
o2
n100
o5
o0
v805
o16
o5
v804
n2
n2
o5
o0
o2
n-1
v804
n1
n2
o2
n100
o5
o0
v807
o16
o5
v806
n2
n2
o5
o0
o2
n-1
v806
n1
n2
o2
n100
o5
o0
v809
o16
o5
v808
n2
n2
o5
o0
o2
n-1
v808
n1
n2
o2
n100
o5
o0
v811
o16
o5
v810
n2
n2
o5
o0
o2
n-1
v810
n1
n2
o2
n100
o5
o0
v813
o16
o5
v812
n2
n2
o5
o0
o2
n-1
v812
n1
n2
o2
n100
o5
o0
v815
o16
o5
v814
n2
n2
o5
o0
o2
n-1
v814
n1
n2
o2
n100
o5
o0
v817
o16
o5
v816
n2
n2
o5
o0
o2
n-1
v816
n1
n2
o2
n100
o5
o0
v819
o16
o5
v818
n2
n2
o5
o0
o2
n-1
v818
n1
n2
o2
n100
o5
o0
v821
o16
o5
v820
n2
n2
o5
o0
o2
n-1
v820
n1
n2
o2
n100
o5
o0
v823
o16
o5
v822
n2
n2
o5
o0
o2
n-1
v822
n1
n2
o2
n100
o5
o0
v825
o16
o5
v824
n2
n2
o5
o0
o2
n-1
v824
n1
n2
o2
n100
o5
o0
v827
o16
o5
v826
n2
n2
o5
o0
o2
n-1
v826
n1
n2
o2
n100
o5
o0
v829
o16
o5
v828
n2
n2
o5
o0
o2
n-1
v828
n1
n2
o2
n100
o5
o0
v831
o16
o5
v830
n2
n2
o5
o0
o2
n-1
v830
n1
n2
o2
n100
o5
o0
v833
o16
o5
v832
n2
n2
o5
o0
o2
n-1
v832
n1
n2
o2
n100
o5
o0
v835
o16
o5
v834
n2
n2
o5
o0
o2
n-1
v834
n1
n2
o2
n100
o5
o0
v837
o16
o5
v836
n2
n2
o5
o0
o2
n-1
v836
n1
n2
o2
n100
o5
o0
v839
o16
o5
v838
n2
n2
o5
o0
o2
n-1
v838
n1
n2
o2
n100
o5
o0
v841
o16
o5
v840
n2
n2
o5
o0
o2
n-1
v840
n1
n2
o2
n100
o5
o0
v843
o16
o5
v842
n2
n2
o5
o0
o2
n-1
v842
n1
n2
o2
n100
o5
o0
v845
o16
o5
v844
n2
n2
o5
o0
o2
n-1
v844
n1
n2
o2
n100
o5
o0
v847
o16
o5
v846
n2
n2
o5
o0
o2
n-1
v846
n1
n2
o2
n100
o5
o0
v849
o16
o5
v848
n2
n2
o5
o0
o2
n-1
v848
n1
n2
o2
n100
o5
o0
v851
o16
o5
v850
n2
n2
o5
o0
o2
n-1
v850
n1
n2
o2
n100
o5
o0
v853
o16
o5
v852
n2
n2
o5
o0
o2
n-1
v852
n1
n2
o2
n100
o5
o0
v855
o16
o5
v854
n2
n2
o5
o0
o2
n-1
v854
n1
n2
o2
n100
o5
o0
v857
o16
o5
v856
n2
n2
o5
o0
o2
n-1
v856
n1
n2
o2
n100
o5
o0
v859
o16
o5
v858
n2
n2
o5
o0
o2
n-1
v858
n1
n2
o2
n100
o5
o0
v861
o16
o5
v860
n2
n2
o5
o0
o2
n-1
v860
n1
n2
o2
n100
o5
o0
v863
o16
o5
v862
n2
n2
o5
o0
o2
n-1
v862
n1
n2
o2
n100
o5
o0
v865
o16
o5
v864
n2
n2
o5
o0
o2
n-1
v864
n1
n2
o2
n100
o5
o0
v867
o16
o5
v866
n2
n2
o5
o0
o2
n-1
v866
n1
n2
o2
n100
o5
o0
v869
o16
o5
v868
n2
n2
o5
o0
o2
n-1
v868
n1
n2
o2
n100
o5
o0
v871
o16
o5
v870
n2
n2
o5
o0
o2
n-1
v870
n1
n2
o2
n100
o5
o0
v873
o16
o5
v872
n2
n2
o5
o0
o2
n-1
v872
n1
n2
o2
n100
o5
o0
v875
o16
o5
v874
n2
n2
o5
o0
o2
n-1
v874
n1
n2
o2
n100
o5
o0
v877
o16
o5
v876
n2
n2
o5
o0
o2
n-1
v876
n1
n2
o2
n100
o5
o0
v879
o16
o5
v878
n2
n2
o5
o0
o2
n-1
v878
n1
n2
o2
n100
o5
o0
v881
o16
o5
v880
n2
n2
o5
o0
o2
n-1
v880
n1
n2
o2
n100
o5
o0
v883
o16
o5
v882
n2
n2
o5
o0
o2
n-1
v882
n1
n2
o2
n100
o5
o0
v885
o16
o5
v884
n2
n2
o5
o0
o2
n-1
v884
n1
n2
o2
n100
o5
o0
v887
o16
o5
v886
n2
n2
o5
o0
o2
n-1
v886
n1
n2
o2
n100
o5
o0
v889
o16
o5
v888
n2
n2
o5
o0
o2
n-1
v888
n1
n2
o2
n100
o5
o0
v891
o16
o5
v890
n2
n2
o5
o0
o2
n-1
v890
n1
n2
o2
n100
o5
o0
v893
o16
o5
v892
n2
n2
o5
o0
o2
n-1
v892
n1
n2
o2
n100
o5
o0
v895
o16
o5
v894
n2
n2
o5
o0
o2
n-1
v894
n1
n2
o2
n100
o5
o0
v897
o16
o5
v896
n2
n2
o5
o0
o2
n-1
v896
n1
n2
o2
n100
o5
o0
v899
o16
o5
v898
n2
n2
o5
o0
o2
n-1
v898
n1
n2
o2
n100
o5
o0
v901
o16
o5
v900
n2
n2
o5
o0
o2
n-1
v900
n1
n2
o2
n100
o5
o0
v903
o16
o5
v902
n2
n2
o5
o0
o2
n-1
v902
n1
n2
o2
n100
o5
o0
v905
o16
o5
v904
n2
n2
o5
o0
o2
n-1
v904
n1
n2
o2
n100
o5
o0
v907
o16
o5
v906
n2
n2
o5
o0
o2
n-1
v906
n1
n2
o2
n100
o5
o0
v909
o16
o5
v908
n2
n2
o5
o0
o2
n-1
v908
n1
n2
o2
n100
o5
o0
v911
o16
o5
v910
n2
n2
o5
o0
o2
n-1
v910
n1
n2
o2
n100
o5
o0
v913
o16
o5
v912
n2
n2
o5
o0
o2
n-1
v912
n1
n2
o2
n100
o5
o0
v915
o16
o5
v914
n2
n2
o5
o0
o2
n-1
v914
n1
n2
o2
n100
o5
o0
v917
o16
o5
v916
n2
n2
o5
o0
o2
n-1
v916
n1
n2
o2
n100
o5
o0
v919
o16
o5
v918
n2
n2
o5
o0
o2
n-1
v918
n1
n2
o2
n100
o5
o0
v921
o16
o5
v920
n2
n2
o5
o0
o2
n-1
v920
n1
n2
o2
n100
o5
o0
v923
o16
o5
v922
n2
n2
o5
o0
o2
n-1
v922
n1
n2
o2
n100
o5
o0
v925
o16
o5
v924
n2
n2
o5
o0
o2
n-1
v924
n1
n2
o2
n100
o5
o0
v927
o16
o5
v926
n2
n2
o5
o0
o2
n-1
v926
n1
n2
o2
n100
o5
o0
v929
o16
o5
v928
n2
n2
o5
o0
o2
n-1
v928
n1
n2
o2
n100
o5
o0
v931
o16
o5
v930
n2
n2
o5
o0
o2
n-1
v930
n1
n2
o2
n100
o5
o0
v933
o16
o5
v932
n2
n2
o5
o0
o2
n-1
v932
n1
n2
o2
n100
o5
o0
v935
o16
o5
v934
n2
n2
o5
o0
o2
n-1
v934
n1
n2
o2
n100
o5
o0
v937
o16
o5
v936
n2
n2
o5
o0
o2
n-1
v936
n1
n2
o2
n100
o5
o0
v939
o16
o5
v938
n2
n2
o5
o0
o2
n-1
v938
n1
n2
o2
n100
o5
o0
v941
o16
o5
v940
n2
n2
o5
o0
o2
n-1
v940
n1
n2
o2
n100
o5
o0
v943
o16
o5
v942
n2
n2
o5
o0
o2
n-1
v942
n1
n2
o2
n100
o5
o0
v945
o16
o5
v944
n2
n2
o5
o0
o2
n-1
v944
n1
n2
o2
n100
o5
o0
v947
o16
o5
v946
n2
n2
o5
o0
o2
n-1
v946
n1
n2
o2
n100
o5
o0
v949
o16
o5
v948
n2
n2
o5
o0
o2
n-1
v948
n1
n2
o2
n100
o5
o0
v951
o16
o5
v950
n2
n2
o5
o0
o2
n-1
v950
n1
n2
o2
n100
o5
o0
v953
o16
o5
v952
n2
n2
o5
o0
o2
n-1
v952
n1
n2
o2
n100
o5
o0
v955
o16
o5
v954
n2
n2
o5
o0
o2
n-1
v954
n1
n2
o2
n100
o5
o0
v957
o16
o5
v956
n2
n2
o5
o0
o2
n-1
v956
n1
n2
o2
n100
o5
o0
v959
o16
o5
v958
n2
n2
o5
o0
o2
n-1
v958
n1
n2
o2
n100
o5
o0
v961
o16
o5
v960
n2
n2
o5
o0
o2
n-1
v960
n1
n2
o2
n100
o5
o0
v963
o16
o5
v962
n2
n2
o5
o0
o2
n-1
v962
n1
n2
o2
n100
o5
o0
v965
o16
o5
v964
n2
n2
o5
o0
o2
n-1
v964
n1
n2
o2
n100
o5
o0
v967
o16
o5
v966
n2
n2
o5
o0
o2
n-1
v966
n1
n2
o2
n100
o5
o0
v969
o16
o5
v968
n2
n2
o5
o0
o2
n-1
v968
n1
n2
o2
n100
o5
o0
v971
o16
o5
v970
n2
n2
o5
o0
o2
n-1
v970
n1
n2
o2
n100
o5
o0
v973
o16
o5
v972
n2
n2
o5
o0
o2
n-1
v972
n1
n2
o2
n100
o5
o0
v975
o16
o5
v974
n2
n2
o5
o0
o2
n-1
v974
n1
n2
o2
n100
o5
o0
v977
o16
o5
v976
n2
n2
o5
o0
o2
n-1
v976
n1
n2
o2
n100
o5
o0
v979
o16
o5
v978
n2
n2
o5
o0
o2
n-1
v978
n1
n2
o2
n100
o5
o0
v981
o16
o5
v980
n2
n2
o5
o0
o2
n-1
v980
n1
n2
o2
n100
o5
o0
v983
o16
o5
v982
n2
n2
o5
o0
o2
n-1
v982
n1
n2
o2
n100
o5
o0
v985
o16
o5
v984
n2
n2
o5
o0
o2
n-1
v984
n1
n2
o2
n100
o5
o0
v987
o16
o5
v986
n2
n2
o5
o0
o2
n-1
v986
n1
n2
o2
n100
o5
o0
v989
o16
o5
v988
n2
n2
o5
o0
o2
n-1
v988
n1
n2
o2
n100
o5
o0
v991
o16
o5
v990
n2
n2
o5
o0
o2
n-1
v990
n1
n2
o2
n100
o5
o0
v993
o16
o5
v992
n2
n2
o5
o0
o2
n-1
v992
n1
n2
o2
n100
o5
o0
v995
o16
o5
v994
n2
n2
o5
o0
o2
n-1
v994
n1
n2
o2
n100
o5
o0
v997
o16
o5
v996
n2
n2
o5
o0
o2
n-1
v996
n1
n2
o2
n100
o5
o0
v999
o16
o5
v998
n2
n2
o5
o0
o2
n-1
v998
n1
n2
o2
n100
o5
o0
v1001
o16
o5
v1000
n2
n2
o5
o0
o2
n-1
v1000
n1
n2
o2
n100
o5
o0
v1003
o16
o5
v1002
n2
n2
o5
o0
o2
n-1
v1002
n1
n2
o2
n100
o5
o0
v1005
o16
o5
v1004
n2
n2
o5
o0
o2
n-1
v1004
n1
n2
o2
n100
o5
o0
v1007
o16
o5
v1006
n2
n2
o5
o0
o2
n-1
v1006
n1
n2
o2
n100
o5
o0
v1009
o16
o5
v1008
n2
n2
o5
o0
o2
n-1
v1008
n1
n2
o2
n100
o5
o0
v1011
o16
o5
v1010
n2
n2
o5
o0
o2
n-1
v1010
n1
n2
o2
n100
o5
o0
v1013
o16
o5
v1012
n2
n2
o5
o0
o2
n-1
v1012
n1
n2
o2
n100
o5
o0
v1015
o16
o5
v1014
n2
n2
o5
o0
o2
n-1
v1014
n1
n2
o2
n100
o5
o0
v1017
o16
o5
v1016
n2
n2
o5
o0
o2
n-1
v1016
n1
n2
o2
n100
o5
o0
v1019
o16
o5
v1018
n2
n2
o5
o0
o2
n-1
v1018
n1
n2
o2
n100
o5
o0
v1021
o16
o5
v1020
n2
n2
o5
o0
o2
n-1
v1020
n1
n2
o2
n100
o5
o0
v1023
o16
o5
v1022
n2
n2
o5
o0
o2
n-1
v1022
n1
n2
o2
n100
o5
o0
v1025
o16
o5
v1024
n2
n2
o5
o0
o2
n-1
v1024
n1
n2
o2
n100
o5
o0
v1027
o16
o5
v1026
n2
n2
o5
o0
o2
n-1
v1026
n1
n2
o2
n100
o5
o0
v1029
o16
o5
v1028
n2
n2
o5
o0
o2
n-1
v1028
n1
n2
o2
n100
o5
o0
v1031
o16
o5
v1030
n2
n2
o5
o0
o2
n-1
v1030
n1
n2
o2
n100
o5
o0
v1033
o16
o5
v1032
n2
n2
o5
o0
o2
n-1
v1032
n1
n2
o2
n100
o5
o0
v1035
o16
o5
v1034
n2
n2
o5
o0
o2
n-1
v1034
n1
n2
o2
n100
o5
o0
v1037
o16
o5
v1036
n2
n2
o5
o0
o2
n-1
v1036
n1
n2
o2
n100
o5
o0
v1039
o16
o5
v1038
n2
n2
o5
o0
o2
n-1
v1038
n1
n2
o2
n100
o5
o0
v1041
o16
o5
v1040
n2
n2
o5
o0
o2
n-1
v1040
n1
n2
o2
n100
o5
o0
v1043
o16
o5
v1042
n2
n2
o5
o0
o2
n-1
v1042
n1
n2
o2
n100
o5
o0
v1045
o16
o5
v1044
n2
n2
o5
o0
o2
n-1
v1044
n1
n2
o2
n100
o5
o0
v1047
o16
o5
v1046
n2
n2
o5
o0
o2
n-1
v1046
n1
n2
o2
n100
o5
o0
v1049
o16
o5
v1048
n2
n2
o5
o0
o2
n-1
v1048
n1
n2
o2
n100
o5
o0
v1051
o16
o5
v1050
n2
n2
o5
o0
o2
n-1
v1050
n1
n2
o2
n100
o5
o0
v1053
o16
o5
v1052
n2
n2
o5
o0
o2
n-1
v1052
n1
n2
o2
n100
o5
o0
v1055
o16
o5
v1054
n2
n2
o5
o0
o2
n-1
v1054
n1
n2
o2
n100
o5
o0
v1057
o16
o5
v1056
n2
n2
o5
o0
o2
n-1
v1056
n1
n2
o2
n100
o5
o0
v1059
o16
o5
v1058
n2
n2
o5
o0
o2
n-1
v1058
n1
n2
o2
n100
o5
o0
v1061
o16
o5
v1060
n2
n2
o5
o0
o2
n-1
v1060
n1
n2
o2
n100
o5
o0
v1063
o16
o5
v1062
n2
n2
o5
o0
o2
n-1
v1062
n1
n2
o2
n100
o5
o0
v1065
o16
o5
v1064
n2
n2
o5
o0
o2
n-1
v1064
n1
n2
o2
n100
o5
o0
v1067
o16
o5
v1066
n2
n2
o5
o0
o2
n-1
v1066
n1
n2
o2
n100
o5
o0
v1069
o16
o5
v1068
n2
n2
o5
o0
o2
n-1
v1068
n1
n2
o2
n100
o5
o0
v1071
o16
o5
v1070
n2
n2
o5
o0
o2
n-1
v1070
n1
n2
o2
n100
o5
o0
v1073
o16
o5
v1072
n2
n2
o5
o0
o2
n-1
v1072
n1
n2
o2
n100
o5
o0
v1075
o16
o5
v1074
n2
n2
o5
o0
o2
n-1
v1074
n1
n2
o2
n100
o5
o0
v1077
o16
o5
v1076
n2
n2
o5
o0
o2
n-1
v1076
n1
n2
o2
n100
o5
o0
v1079
o16
o5
v1078
n2
n2
o5
o0
o2
n-1
v1078
n1
n2
o2
n100
o5
o0
v1081
o16
o5
v1080
n2
n2
o5
o0
o2
n-1
v1080
n1
n2
o2
n100
o5
o0
v1083
o16
o5
v1082
n2
n2
o5
o0
o2
n-1
v1082
n1
n2
o2
n100
o5
o0
v1085
o16
o5
v1084
n2
n2
o5
o0
o2
n-1
v1084
n1
n2
o2
n100
o5
o0
v1087
o16
o5
v1086
n2
n2
o5
o0
o2
n-1
v1086
n1
n2
o2
n100
o5
o0
v1089
o16
o5
v1088
n2
n2
o5
o0
o2
n-1
v1088
n1
n2
o2
n100
o5
o0
v1091
o16
o5
v1090
n2
n2
o5
o0
o2
n-1
v1090
n1
n2
o2
n100
o5
o0
v1093
o16
o5
v1092
n2
n2
o5
o0
o2
n-1
v1092
n1
n2
o2
n100
o5
o0
v1095
o16
o5
v1094
n2
n2
o5
o0
o2
n-1
v1094
n1
n2
o2
n100
o5
o0
v1097
o16
o5
v1096
n2
n2
o5
o0
o2
n-1
v1096
n1
n2
o2
n100
o5
o0
v1099
o16
o5
v1098
n2
n2
o5
o0
o2
n-1
v1098
n1
n2
o2
n100
o5
o0
v1101
o16
o5
v1100
n2
n2
o5
o0
o2
n-1
v1100
n1
n2
o2
n100
o5
o0
v1103
o16
o5
v1102
n2
n2
o5
o0
o2
n-1
v1102
n1
n2
o2
n100
o5
o0
v1105
o16
o5
v1104
n2
n2
o5
o0
o2
n-1
v1104
n1
n2
o2
n100
o5
o0
v1107
o16
o5
v1106
n2
n2
o5
o0
o2
n-1
v1106
n1
n2
o2
n100
o5
o0
v1109
o16
o5
v1108
n2
n2
o5
o0
o2
n-1
v1108
n1
n2
o2
n100
o5
o0
v1111
o16
o5
v1110
n2
n2
o5
o0
o2
n-1
v1110
n1
n2
o2
n100
o5
o0
v1113
o16
o5
v1112
n2
n2
o5
o0
o2
n-1
v1112
n1
n2
o2
n100
o5
o0
v1115
o16
o5
v1114
n2
n2
o5
o0
o2
n-1
v1114
n1
n2
o2
n100
o5
o0
v1117
o16
o5
v1116
n2
n2
o5
o0
o2
n-1
v1116
n1
n2
o2
n100
o5
o0
v1119
o16
o5
v1118
n2
n2
o5
o0
o2
n-1
v1118
n1
n2
o2
n100
o5
o0
v1121
o16
o5
v1120
n2
n2
o5
o0
o2
n-1
v1120
n1
n2
o2
n100
o5
o0
v1123
o16
o5
v1122
n2
n2
o5
o0
o2
n-1
v1122
n1
n2
o2
n100
o5
o0
v1125
o16
o5
v1124
n2
n2
o5
o0
o2
n-1
v1124
n1
n2
o2
n100
o5
o0
v1127
o16
o5
v1126
n2
n2
o5
o0
o2
n-1
v1126
n1
n2
o2
n100
o5
o0
v1129
o16
o5
v1128
n2
n2
o5
o0
o2
n-1
v1128
n1
n2
o2
n100
o5
o0
v1131
o16
o5
v1130
n2
n2
o5
o0
o2
n-1
v1130
n1
n2
o2
n100
o5
o0
v1133
o16
o5
v1132
n2
n2
o5
o0
o2
n-1
v1132
n1
n2
o2
n100
o5
o0
v1135
o16
o5
v1134
n2
n2
o5
o0
o2
n-1
v1134
n1
n2
o2
n100
o5
o0
v1137
o16
o5
v1136
n2
n2
o5
o0
o2
n-1
v1136
n1
n2
o2
n100
o5
o0
v1139
o16
o5
v1138
n2
n2
o5
o0
o2
n-1
v1138
n1
n2
o2
n100
o5
o0
v1141
o16
o5
v1140
n2
n2
o5
o0
o2
n-1
v1140
n1
n2
o2
n100
o5
o0
v1143
o16
o5
v1142
n2
n2
o5
o0
o2
n-1
v1142
n1
n2
o2
n100
o5
o0
v1145
o16
o5
v1144
n2
n2
o5
o0
o2
n-1
v1144
n1
n2
o2
n100
o5
o0
v1147
o16
o5
v1146
n2
n2
o5
o0
o2
n-1
v1146
n1
n2
o2
n100
o5
o0
v1149
o16
o5
v1148
n2
n2
o5
o0
o2
n-1
v1148
n1
n2
o2
n100
o5
o0
v1151
o16
o5
v1150
n2
n2
o5
o0
o2
n-1
v1150
n1
n2
o2
n100
o5
o0
v1153
o16
o5
v1152
n2
n2
o5
o0
o2
n-1
v1152
n1
n2
o2
n100
o5
o0
v1155
o16
o5
v1154
n2
n2
o5
o0
o2
n-1
v1154
n1
n2
o2
n100
o5
o0
v1157
o16
o5
v1156
n2
n2
o5
o0
o2
n-1
v1156
n1
n2
o2
n100
o5
o0
v1159
o16
o5
v1158
n2
n2
o5
o0
o2
n-1
v1158
n1
n2
o2
n100
o5
o0
v1161
o16
o5
v1160
n2
n2
o5
o0
o2
n-1
v1160
n1
n2
o2
n100
o5
o0
v1163
o16
o5
v1162
n2
n2
o5
o0
o2
n-1
v1162
n1
n2
o2
n100
o5
o0
v1165
o16
o5
v1164
n2
n2
o5
o0
o2
n-1
v1164
n1
n2
o2
n100
o5
o0
v1167
o16
o5
v1166
n2
n2
o5
o0
o2
n-1
v1166
n1
n2
o2
n100
o5
o0
v1169
o16
o5
v1168
n2
n2
o5
o0
o2
n-1
v1168
n1
n2
o2
n100
o5
o0
v1171
o16
o5
v1170
n2
n2
o5
o0
o2
n-1
v1170
n1
n2
o2
n100
o5
o0
v1173
o16
o5
v1172
n2
n2
o5
o0
o2
n-1
v1172
n1
n2
o2
n100
o5
o0
v1175
o16
o5
v1174
n2
n2
o5
o0
o2
n-1
v1174
n1
n2
o2
n100
o5
o0
v1177
o16
o5
v1176
n2
n2
o5
o0
o2
n-1
v1176
n1
n2
o2
n100
o5
o0
v1179
o16
o5
v1178
n2
n2
o5
o0
o2
n-1
v1178
n1
n2
o2
n100
o5
o0
v1181
o16
o5
v1180
n2
n2
o5
o0
o2
n-1
v1180
n1
n2
o2
n100
o5
o0
v1183
o16
o5
v1182
n2
n2
o5
o0
o2
n-1
v1182
n1
n2
o2
n100
o5
o0
v1185
o16
o5
v1184
n2
n2
o5
o0
o2
n-1
v1184
n1
n2
o2
n100
o5
o0
v1187
o16
o5
v1186
n2
n2
o5
o0
o2
n-1
v1186
n1
n2
o2
n100
o5
o0
v1189
o16
o5
v1188
n2
n2
o5
o0
o2
n-1
v1188
n1
n2
o2
n100
o5
o0
v1191
o16
o5
v1190
n2
n2
o5
o0
o2
n-1
v1190
n1
n2
o2
n100
o5
o0
v1193
o16
o5
v1192
n2
n2
o5
o0
o2
n-1
v1192
n1
n2
o2
n100
o5
o0
v1195
o16
o5
v1194
n2
n2
o5
o0
o2
n-1
v1194
n1
n2
o2
n100
o5
o0
v1197
o16
o5
v1196
n2
n2
o5
o0
o2
n-1
v1196
n1
n2
o2
n100
o5
o0
v1199
o16
o5
v1198
n2
n2
o5
o0
o2
n-1
v1198
n1
n2
o2
n100
o5
o0
v1201
o16
o5
v1200
n2
n2
o5
o0
o2
n-1
v1200
n1
n2
o2
n100
o5
o0
v1203
o16
o5
v1202
n2
n2
o5
o0
o2
n-1
v1202
n1
n2
o2
n100
o5
o0
v1205
o16
o5
v1204
n2
n2
o5
o0
o2
n-1
v1204
n1
n2
o2
n100
o5
o0
v1207
o16
o5
v1206
n2
n2
o5
o0
o2
n-1
v1206
n1
n2
o2
n100
o5
o0
v1209
o16
o5
v1208
n2
n2
o5
o0
o2
n-1
v1208
n1
n2
o2
n100
o5
o0
v1211
o16
o5
v1210
n2
n2
o5
o0
o2
n-1
v1210
n1
n2
o2
n100
o5
o0
v1213
o16
o5
v1212
n2
n2
o5
o0
o2
n-1
v1212
n1
n2
o2
n100
o5
o0
v1215
o16
o5
v1214
n2
n2
o5
o0
o2
n-1
v1214
n1
n2
o2
n100
o5
o0
v1217
o16
o5
v1216
n2
n2
o5
o0
o2
n-1
v1216
n1
n2
o2
n100
o5
o0
v1219
o16
o5
v1218
n2
n2
o5
o0
o2
n-1
v1218
n1
n2
o2
n100
o5
o0
v1221
o16
o5
v1220
n2
n2
o5
o0
o2
n-1
v1220
n1
n2
o2
n100
o5
o0
v1223
o16
o5
v1222
n2
n2
o5
o0
o2
n-1
v1222
n1
n2
o2
n100
o5
o0
v1225
o16
o5
v1224
n2
n2
o5
o0
o2
n-1
v1224
n1
n2
o2
n100
o5
o0
v1227
o16
o5
v1226
n2
n2
o5
o0
o2
n-1
v1226
n1
n2
o2
n100
o5
o0
v1229
o16
o5
v1228
n2
n2
o5
o0
o2
n-1
v1228
n1
n2
o2
n100
o5
o0
v1231
o16
o5
v1230
n2
n2
o5
o0
o2
n-1
v1230
n1
n2
o2
n100
o5
o0
v1233
o16
o5
v1232
n2
n2
o5
o0
o2
n-1
v1232
n1
n2
o2
n100
o5
o0
v1235
o16
o5
v1234
n2
n2
o5
o0
o2
n-1
v1234
n1
n2
o2
n100
o5
o0
v1237
o16
o5
v1236
n2
n2
o5
o0
o2
n-1
v1236
n1
n2
o2
n100
o5
o0
v1239
o16
o5
v1238
n2
n2
o5
o0
o2
n-1
v1238
n1
n2
o2
n100
o5
o0
v1241
o16
o5
v1240
n2
n2
o5
o0
o2
n-1
v1240
n1
n2
o2
n100
o5
o0
v1243
o16
o5
v1242
n2
n2
o5
o0
o2
n-1
v1242
n1
n2
o2
n100
o5
o0
v1245
o16
o5
v1244
n2
n2
o5
o0
o2
n-1
v1244
n1
n2
o2
n100
o5
o0
v1247
o16
o5
v1246
n2
n2
o5
o0
o2
n-1
v1246
n1
n2
o2
n100
o5
o0
v1249
o16
o5
v1248
n2
n2
o5
o0
o2
n-1
v1248
n1
n2
o2
n100
o5
o0
v1251
o16
o5
v1250
n2
n2
o5
o0
o2
n-1
v1250
n1
n2
o2
n100
o5
o0
v1253
o16
o5
v1252
n2
n2
o5
o0
o2
n-1
v1252
n1
n2
o2
n100
o5
o0
v1255
o16
o5
v1254
n2
n2
o5
o0
o2
n-1
v1254
n1
n2
o2
n100
o5
o0
v1257
o16
o5
v1256
n2
n2
o5
o0
o2
n-1
v1256
n1
n2
o2
n100
o5
o0
v1259
o16
o5
v1258
n2
n2
o5
o0
o2
n-1
v1258
n1
n2
o2
n100
o5
o0
v1261
o16
o5
v1260
n2
n2
o5
o0
o2
n-1
v1260
n1
n2
o2
n100
o5
o0
v1263
o16
o5
v1262
n2
n2
o5
o0
o2
n-1
v1262
n1
n2
o2
n100
o5
o0
v1265
o16
o5
v1264
n2
n2
o5
o0
o2
n-1
v1264
n1
n2
o2
n100
o5
o0
v1267
o16
o5
v1266
n2
n2
o5
o0
o2
n-1
v1266
n1
n2
o2
n100
o5
o0
v1269
o16
o5
v1268
n2
n2
o5
o0
o2
n-1
v1268
n1
n2
o2
n100
o5
o0
v1271
o16
o5
v1270
n2
n2
o5
o0
o2
n-1
v1270
n1
n2
o2
n100
o5
o0
v1273
o16
o5
v1272
n2
n2
o5
o0
o2
n-1
v1272
n1
n2
o2
n100
o5
o0
v1275
o16
o5
v1274
n2
n2
o5
o0
o2
n-1
v1274
n1
n2
o2
n100
o5
o0
v1277
o16
o5
v1276
n2
n2
o5
o0
o2
n-1
v1276
n1
n2
o2
n100
o5
o0
v1279
o16
o5
v1278
n2
n2
o5
o0
o2
n-1
v1278
n1
n2
o2
n100
o5
o0
v1281
o16
o5
v1280
n2
n2
o5
o0
o2
n-1
v1280
n1
n2
o2
n100
o5
o0
v1283
o16
o5
v1282
n2
n2
o5
o0
o2
n-1
v1282
n1
n2
o2
n100
o5
o0
v1285
o16
o5
v1284
n2
n2
o5
o0
o2
n-1
v1284
n1
n2
o2
n100
o5
o0
v1287
o16
o5
v1286
n2
n2
o5
o0
o2
n-1
v1286
n1
n2
o2
n100
o5
o0
v1289
o16
o5
v1288
n2
n2
o5
o0
o2
n-1
v1288
n1
n2
o2
n100
o5
o0
v1291
o16
o5
v1290
n2
n2
o5
o0
o2
n-1
v1290
n1
n2
o2
n100
o5
o0
v1293
o16
o5
v1292
n2
n2
o5
o0
o2
n-1
v1292
n1
n2
o2
n100
o5
o0
v1295
o16
o5
v1294
n2
n2
o5
o0
o2
n-1
v1294
n1
n2
o2
n100
o5
o0
v1297
o16
o5
v1296
n2
n2
o5
o0
o2
n-1
v1296
n1
n2
o2
n100
o5
o0
v1299
o16
o5
v1298
n2
n2
o5
o0
o2
n-1
v1298
n1
n2
o2
n100
o5
o0
v1301
o16
o5
v1300
n2
n2
o5
o0
o2
n-1
v1300
n1
n2
o2
n100
o5
o0
v1303
o16
o5
v1302
n2
n2
o5
o0
o2
n-1
v1302
n1
n2
o2
n100
o5
o0
v1305
o16
o5
v1304
n2
n2
o5
o0
o2
n-1
v1304
n1
n2
o2
n100
o5
o0
v1307
o16
o5
v1306
n2
n2
o5
o0
o2
n-1
v1306
n1
n2
o2
n100
o5
o0
v1309
o16
o5
v1308
n2
n2
o5
o0
o2
n-1
v1308
n1
n2
o2
n100
o5
o0
v1311
o16
o5
v1310
n2
n2
o5
o0
o2
n-1
v1310
n1
n2
o2
n100
o5
o0
v1313
o16
o5
v1312
n2
n2
o5
o0
o2
n-1
v1312
n1
n2
o2
n100
o5
o0
v1315
o16
o5
v1314
n2
n2
o5
o0
o2
n-1
v1314
n1
n2
o2
n100
o5
o0
v1317
o16
o5
v1316
n2
n2
o5
o0
o2
n-1
v1316
n1
n2
o2
n100
o5
o0
v1319
o16
o5
v1318
n2
n2
o5
o0
o2
n-1
v1318
n1
n2
o2
n100
o5
o0
v1321
o16
o5
v1320
n2
n2
o5
o0
o2
n-1
v1320
n1
n2
o2
n100
o5
o0
v1323
o16
o5
v1322
n2
n2
o5
o0
o2
n-1
v1322
n1
n2
o2
n100
o5
o0
v1325
o16
o5
v1324
n2
n2
o5
o0
o2
n-1
v1324
n1
n2
o2
n100
o5
o0
v1327
o16
o5
v1326
n2
n2
o5
o0
o2
n-1
v1326
n1
n2
o2
n100
o5
o0
v1329
o16
o5
v1328
n2
n2
o5
o0
o2
n-1
v1328
n1
n2
o2
n100
o5
o0
v1331
o16
o5
v1330
n2
n2
o5
o0
o2
n-1
v1330
n1
n2
o2
n100
o5
o0
v1333
o16
o5
v1332
n2
n2
o5
o0
o2
n-1
v1332
n1
n2
o2
n100
o5
o0
v1335
o16
o5
v1334
n2
n2
o5
o0
o2
n-1
v1334
n1
n2
o2
n100
o5
o0
v1337
o16
o5
v1336
n2
n2
o5
o0
o2
n-1
v1336
n1
n2
o2
n100
o5
o0
v1339
o16
o5
v1338
n2
n2
o5
o0
o2
n-1
v1338
n1
n2
o2
n100
o5
o0
v1341
o16
o5
v1340
n2
n2
o5
o0
o2
n-1
v1340
n1
n2
o2
n100
o5
o0
v1343
o16
o5
v1342
n2
n2
o5
o0
o2
n-1
v1342
n1
n2
o2
n100
o5
o0
v1345
o16
o5
v1344
n2
n2
o5
o0
o2
n-1
v1344
n1
n2
o2
n100
o5
o0
v1347
o16
o5
v1346
n2
n2
o5
o0
o2
n-1
v1346
n1
n2
o2
n100
o5
o0
v1349
o16
o5
v1348
n2
n2
o5
o0
o2
n-1
v1348
n1
n2
o2
n100
o5
o0
v1351
o16
o5
v1350
n2
n2
o5
o0
o2
n-1
v1350
n1
n2
o2
n100
o5
o0
v1353
o16
o5
v1352
n2
n2
o5
o0
o2
n-1
v1352
n1
n2
o2
n100
o5
o0
v1355
o16
o5
v1354
n2
n2
o5
o0
o2
n-1
v1354
n1
n2
o2
n100
o5
o0
v1357
o16
o5
v1356
n2
n2
o5
o0
o2
n-1
v1356
n1
n2
o2
n100
o5
o0
v1359
o16
o5
v1358
n2
n2
o5
o0
o2
n-1
v1358
n1
n2
o2
n100
o5
o0
v1361
o16
o5
v1360
n2
n2
o5
o0
o2
n-1
v1360
n1
n2
o2
n100
o5
o0
v1363
o16
o5
v1362
n2
n2
o5
o0
o2
n-1
v1362
n1
n2
o2
n100
o5
o0
v1365
o16
o5
v1364
n2
n2
o5
o0
o2
n-1
v1364
n1
n2
o2
n100
o5
o0
v1367
o16
o5
v1366
n2
n2
o5
o0
o2
n-1
v1366
n1
n2
o2
n100
o5
o0
v1369
o16
o5
v1368
n2
n2
o5
o0
o2
n-1
v1368
n1
n2
o2
n100
o5
o0
v1371
o16
o5
v1370
n2
n2
o5
o0
o2
n-1
v1370
n1
n2
o2
n100
o5
o0
v1373
o16
o5
v1372
n2
n2
o5
o0
o2
n-1
v1372
n1
n2
o2
n100
o5
o0
v1375
o16
o5
v1374
n2
n2
o5
o0
o2
n-1
v1374
n1
n2
o2
n100
o5
o0
v1377
o16
o5
v1376
n2
n2
o5
o0
o2
n-1
v1376
n1
n2
o2
n100
o5
o0
v1379
o16
o5
v1378
n2
n2
o5
o0
o2
n-1
v1378
n1
n2
o2
n100
o5
o0
v1381
o16
o5
v1380
n2
n2
o5
o0
o2
n-1
v1380
n1
n2
o2
n100
o5
o0
v1383
o16
o5
v1382
n2
n2
o5
o0
o2
n-1
v1382
n1
n2
o2
n100
o5
o0
v1385
o16
o5
v1384
n2
n2
o5
o0
o2
n-1
v1384
n1
n2
o2
n100
o5
o0
v1387
o16
o5
v1386
n2
n2
o5
o0
o2
n-1
v1386
n1
n2
o2
n100
o5
o0
v1389
o16
o5
v1388
n2
n2
o5
o0
o2
n-1
v1388
n1
n2
o2
n100
o5
o0
v1391
o16
o5
v1390
n2
n2
o5
o0
o2
n-1
v1390
n1
n2
o2
n100
o5
o0
v1393
o16
o5
v1392
n2
n2
o5
o0
o2
n-1
v1392
n1
n2
o2
n100
o5
o0
v1395
o16
o5
v1394
n2
n2
o5
o0
o2
n-1
v1394
n1
n2
o2
n100
o5
o0
v1397
o16
o5
v1396
n2
n2
o5
o0
o2
n-1
v1396
n1
n2
o2
n100
o5
o0
v1399
o16
o5
v1398
n2
n2
o5
o0
o2
n-1
v1398
n1
n2
o2
n100
o5
o0
v1401
o16
o5
v1400
n2
n2
o5
o0
o2
n-1
v1400
n1
n2
o2
n100
o5
o0
v1403
o16
o5
v1402
n2
n2
o5
o0
o2
n-1
v1402
n1
n2
o2
n100
o5
o0
v1405
o16
o5
v1404
n2
n2
o5
o0
o2
n-1
v1404
n1
n2
o2
n100
o5
o0
v1407
o16
o5
v1406
n2
n2
o5
o0
o2
n-1
v1406
n1
n2
o2
n100
o5
o0
v1409
o16
o5
v1408
n2
n2
o5
o0
o2
n-1
v1408
n1
n2
o2
n100
o5
o0
v1411
o16
o5
v1410
n2
n2
o5
o0
o2
n-1
v1410
n1
n2
o2
n100
o5
o0
v1413
o16
o5
v1412
n2
n2
o5
o0
o2
n-1
v1412
n1
n2
o2
n100
o5
o0
v1415
o16
o5
v1414
n2
n2
o5
o0
o2
n-1
v1414
n1
n2
o2
n100
o5
o0
v1417
o16
o5
v1416
n2
n2
o5
o0
o2
n-1
v1416
n1
n2
o2
n100
o5
o0
v1419
o16
o5
v1418
n2
n2
o5
o0
o2
n-1
v1418
n1
n2
o2
n100
o5
o0
v1421
o16
o5
v1420
n2
n2
o5
o0
o2
n-1
v1420
n1
n2
o2
n100
o5
o0
v1423
o16
o5
v1422
n2
n2
o5
o0
o2
n-1
v1422
n1
n2
o2
n100
o5
o0
v1425
o16
o5
v1424
n2
n2
o5
o0
o2
n-1
v1424
n1
n2
o2
n100
o5
o0
v1427
o16
o5
v1426
n2
n2
o5
o0
o2
n-1
v1426
n1
n2
o2
n100
o5
o0
v1429
o16
o5
v1428
n2
n2
o5
o0
o2
n-1
v1428
n1
n2
o2
n100
o5
o0
v1431
o16
o5
v1430
n2
n2
o5
o0
o2
n-1
v1430
n1
n2
o2
n100
o5
o0
v1433
o16
o5
v1432
n2
n2
o5
o0
o2
n-1
v1432
n1
n2
o2
n100
o5
o0
v1435
o16
o5
v1434
n2
n2
o5
o0
o2
n-1
v1434
n1
n2
o2
n100
o5
o0
v1437
o16
o5
v1436
n2
n2
o5
o0
o2
n-1
v1436
n1
n2
o2
n100
o5
o0
v1439
o16
o5
v1438
n2
n2
o5
o0
o2
n-1
v1438
n1
n2
o2
n100
o5
o0
v1441
o16
o5
v1440
n2
n2
o5
o0
o2
n-1
v1440
n1
n2
o2
n100
o5
o0
v1443
o16
o5
v1442
n2
n2
o5
o0
o2
n-1
v1442
n1
n2
o2
n100
o5
o0
v1445
o16
o5
v1444
n2
n2
o5
o0
o2
n-1
v1444
n1
n2
o2
n100
o5
o0
v1447
o16
o5
v1446
n2
n2
o5
o0
o2
n-1
v1446
n1
n2
o2
n100
o5
o0
v1449
o16
o5
v1448
n2
n2
o5
o0
o2
n-1
v1448
n1
n2
o2
n100
o5
o0
v1451
o16
o5
v1450
n2
n2
o5
o0
o2
n-1
v1450
n1
n2
o2
n100
o5
o0
v1453
o16
o5
v1452
n2
n2
o5
o0
o2
n-1
v1452
n1
n2
o2
n100
o5
o0
v1455
o16
o5
v1454
n2
n2
o5
o0
o2
n-1
v1454
n1
n2
o2
n100
o5
o0
v1457
o16
o5
v1456
n2
n2
o5
o0
o2
n-1
v1456
n1
n2
o2
n100
o5
o0
v1459
o16
o5
v1458
n2
n2
o5
o0
o2
n-1
v1458
n1
n2
o2
n100
o5
o0
v1461
o16
o5
v1460
n2
n2
o5
o0
o2
n-1
v1460
n1
n2
o2
n100
o5
o0
v1463
o16
o5
v1462
n2
n2
o5
o0
o2
n-1
v1462
n1
n2
o2
n100
o5
o0
v1465
o16
o5
v1464
n2
n2
o5
o0
o2
n-1
v1464
n1
n2
o2
n100
o5
o0
v1467
o16
o5
v1466
n2
n2
o5
o0
o2
n-1
v1466
n1
n2
o2
n100
o5
o0
v1469
o16
o5
v1468
n2
n2
o5
o0
o2
n-1
v1468
n1
n2
o2
n100
o5
o0
v1471
o16
o5
v1470
n2
n2
o5
o0
o2
n-1
v1470
n1
n2
o2
n100
o5
o0
v1473
o16
o5
v1472
n2
n2
o5
o0
o2
n-1
v1472
n1
n2
o2
n100
o5
o0
v1475
o16
o5
v1474
n2
n2
o5
o0
o2
n-1
v1474
n1
n2
o2
n100
o5
o0
v1477
o16
o5
v1476
n2
n2
o5
o0
o2
n-1
v1476
n1
n2
o2
n100
o5
o0
v1479
o16
o5
v1478
n2
n2
o5
o0
o2
n-1
v1478
n1
n2
o2
n100
o5
o0
v1481
o16
o5
v1480
n2
n2
o5
o0
o2
n-1
v1480
n1
n2
o2
n100
o5
o0
v1483
o16
o5
v1482
n2
n2
o5
o0
o2
n-1
v1482
n1
n2
o2
n100
o5
o0
v1485
o16
o5
v1484
n2
n2
o5
o0
o2
n-1
v1484
n1
n2
o2
n100
o5
o0
v1487
o16
o5
v1486
n2
n2
o5
o0
o2
n-1
v1486
n1
n2
o2
n100
o5
o0
v1489
o16
o5
v1488
n2
n2
o5
o0
o2
n-1
v1488
n1
n2
o2
n100
o5
o0
v1491
o16
o5
v1490
n2
n2
o5
o0
o2
n-1
v1490
n1
n2
o2
n100
o5
o0
v1493
o16
o5
v1492
n2
n2
o5
o0
o2
n-1
v1492
n1
n2
o2
n100
o5
o0
v1495
o16
o5
v1494
n2
n2
o5
o0
o2
n-1
v1494
n1
n2
o2
n100
o5
o0
v1497
o16
o5
v1496
n2
n2
o5
o0
o2
n-1
v1496
n1
n2
o2
n100
o5
o0
v1499
o16
o5
v1498
n2
n2
o5
o0
o2
n-1
v1498
n1
n2
o2
n100
o5
o0
v1501
o16
o5
v1500
n2
n2
o5
o0
o2
n-1
v1500
n1
n2
o2
n100
o5
o0
v1503
o16
o5
v1502
n2
n2
o5
o0
o2
n-1
v1502
n1
n2
o2
n100
o5
o0
v1505
o16
o5
v1504
n2
n2
o5
o0
o2
n-1
v1504
n1
n2
o2
n100
o5
o0
v1507
o16
o5
v1506
n2
n2
o5
o0
o2
n-1
v1506
n1
n2
o2
n100
o5
o0
v1509
o16
o5
v1508
n2
n2
o5
o0
o2
n-1
v1508
n1
n2
o2
n100
o5
o0
v1511
o16
o5
v1510
n2
n2
o5
o0
o2
n-1
v1510
n1
n2
o2
n100
o5
o0
v1513
o16
o5
v1512
n2
n2
o5
o0
o2
n-1
v1512
n1
n2
o2
n100
o5
o0
v1515
o16
o5
v1514
n2
n2
o5
o0
o2
n-1
v1514
n1
n2
o2
n100
o5
o0
v1517
o16
o5
v1516
n2
n2
o5
o0
o2
n-1
v1516
n1
n2
o2
n100
o5
o0
v1519
o16
o5
v1518
n2
n2
o5
o0
o2
n-1
v1518
n1
n2
o2
n100
o5
o0
v1521
o16
o5
v1520
n2
n2
o5
o0
o2
n-1
v1520
n1
n2
o2
n100
o5
o0
v1523
o16
o5
v1522
n2
n2
o5
o0
o2
n-1
v1522
n1
n2
o2
n100
o5
o0
v1525
o16
o5
v1524
n2
n2
o5
o0
o2
n-1
v1524
n1
n2
o2
n100
o5
o0
v1527
o16
o5
v1526
n2
n2
o5
o0
o2
n-1
v1526
n1
n2
o2
n100
o5
o0
v1529
o16
o5
v1528
n2
n2
o5
o0
o2
n-1
v1528
n1
n2
o2
n100
o5
o0
v1531
o16
o5
v1530
n2
n2
o5
o0
o2
n-1
v1530
n1
n2
o2
n100
o5
o0
v1533
o16
o5
v1532
n2
n2
o5
o0
o2
n-1
v1532
n1
n2
o2
n100
o5
o0
v1535
o16
o5
v1534
n2
n2
o5
o0
o2
n-1
v1534
n1
n2
o2
n100
o5
o0
v1537
o16
o5
v1536
n2
n2
o5
o0
o2
n-1
v1536
n1
n2
o2
n100
o5
o0
v1539
o16
o5
v1538
n2
n2
o5
o0
o2
n-1
v1538
n1
n2
o2
n100
o5
o0
v1541
o16
o5
v1540
n2
n2
o5
o0
o2
n-1
v1540
n1
n2
o2
n100
o5
o0
v1543
o16
o5
v1542
n2
n2
o5
o0
o2
n-1
v1542
n1
n2
o2
n100
o5
o0
v1545
o16
o5
v1544
n2
n2
o5
o0
o2
n-1
v1544
n1
n2
o2
n100
o5
o0
v1547
o16
o5
v1546
n2
n2
o5
o0
o2
n-1
v1546
n1
n2
o2
n100
o5
o0
v1549
o16
o5
v1548
n2
n2
o5
o0
o2
n-1
v1548
n1
n2
o2
n100
o5
o0
v1551
o16
o5
v1550
n2
n2
o5
o0
o2
n-1
v1550
n1
n2
o2
n100
o5
o0
v1553
o16
o5
v1552
n2
n2
o5
o0
o2
n-1
v1552
n1
n2
o2
n100
o5
o0
v1555
o16
o5
v1554
n2
n2
o5
o0
o2
n-1
v1554
n1
n2
o2
n100
o5
o0
v1557
o16
o5
v1556
n2
n2
o5
o0
o2
n-1
v1556
n1
n2
o2
n100
o5
o0
v1559
o16
o5
v1558
n2
n2
o5
o0
o2
n-1
v1558
n1
n2
o2
n100
o5
o0
v1561
o16
o5
v1560
n2
n2
o5
o0
o2
n-1
v1560
n1
n2
o2
n100
o5
o0
v1563
o16
o5
v1562
n2
n2
o5
o0
o2
n-1
v1562
n1
n2
o2
n100
o5
o0
v1565
o16
o5
v1564
n2
n2
o5
o0
o2
n-1
v1564
n1
n2
o2
n100
o5
o0
v1567
o16
o5
v1566
n2
n2
o5
o0
o2
n-1
v1566
n1
n2
o2
n100
o5
o0
v1569
o16
o5
v1568
n2
n2
o5
o0
o2
n-1
v1568
n1
n2
o2
n100
o5
o0
v1571
o16
o5
v1570
n2
n2
o5
o0
o2
n-1
v1570
n1
n2
o2
n100
o5
o0
v1573
o16
o5
v1572
n2
n2
o5
o0
o2
n-1
v1572
n1
n2
o2
n100
o5
o0
v1575
o16
o5
v1574
n2
n2
o5
o0
o2
n-1
v1574
n1
n2
o2
n100
o5
o0
v1577
o16
o5
v1576
n2
n2
o5
o0
o2
n-1
v1576
n1
n2
o2
n100
o5
o0
v1579
o16
o5
v1578
n2
n2
o5
o0
o2
n-1
v1578
n1
n2
o2
n100
o5
o0
v1581
o16
o5
v1580
n2
n2
o5
o0
o2
n-1
v1580
n1
n2
o2
n100
o5
o0
v1583
o16
o5
v1582
n2
n2
o5
o0
o2
n-1
v1582
n1
n2
o2
n100
o5
o0
v1585
o16
o5
v1584
n2
n2
o5
o0
o2
n-1
v1584
n1
n2
o2
n100
o5
o0
v1587
o16
o5
v1586
n2
n2
o5
o0
o2
n-1
v1586
n1
n2
o2
n100
o5
o0
v1589
o16
o5
v1588
n2
n2
o5
o0
o2
n-1
v1588
n1
n2
o2
n100
o5
o0
v1591
o16
o5
v1590
n2
n2
o5
o0
o2
n-1
v1590
n1
n2
o2
n100
o5
o0
v1593
o16
o5
v1592
n2
n2
o5
o0
o2
n-1
v1592
n1
n2
o2
n100
o5
o0
v1595
o16
o5
v1594
n2
n2
o5
o0
o2
n-1
v1594
n1
n2
o2
n100
o5
o0
v1597
o16
o5
v1596
n2
n2
o5
o0
o2
n-1
v1596
n1
n2
o2
n100
o5
o0
v1599
o16
o5
v1598
n2
n2
o5
o0
o2
n-1
v1598
n1
n2
o2
n100
o5
o0
v1601
o16
o5
v1600
n2
n2
o5
o0
o2
n-1
v1600
n1
n2
o2
n100
o5
o0
v1603
o16
o5
v1602
n2
n2
o5
o0
o2
n-1
v1602
n1
n2
o2
n100
o5
o0
v1605
o16
o5
v1604
n2
n2
o5
o0
o2
n-1
v1604
n1
n2
o2
n100
o5
o0
v1607
o16
o5
v1606
n2
n2
o5
o0
o2
n-1
v1606
n1
n2
o2
n100
o5
o0
v1609
o16
o5
v1608
n2
n2
o5
o0
o2
n-1
v1608
n1
n2
o2
n100
o5
o0
v1611
o16
o5
v1610
n2
n2
o5
o0
o2
n-1
v1610
n1
n2
o2
n100
o5
o0
v1613
o16
o5
v1612
n2
n2
o5
o0
o2
n-1
v1612
n1
n2
o2
n100
o5
o0
v1615
o16
o5
v1614
n2
n2
o5
o0
o2
n-1
v1614
n1
n2
o2
n100
o5
o0
v1617
o16
o5
v1616
n2
n2
o5
o0
o2
n-1
v1616
n1
n2
o2
n100
o5
o0
v1619
o16
o5
v1618
n2
n2
o5
o0
o2
n-1
v1618
n1
n2
o2
n100
o5
o0
v1621
o16
o5
v1620
n2
n2
o5
o0
o2
n-1
v1620
n1
n2
o2
n100
o5
o0
v1623
o16
o5
v1622
n2
n2
o5
o0
o2
n-1
v1622
n1
n2
o2
n100
o5
o0
v1625
o16
o5
v1624
n2
n2
o5
o0
o2
n-1
v1624
n1
n2
o2
n100
o5
o0
v1627
o16
o5
v1626
n2
n2
o5
o0
o2
n-1
v1626
n1
n2
o2
n100
o5
o0
v1629
o16
o5
v1628
n2
n2
o5
o0
o2
n-1
v1628
n1
n2
o2
n100
o5
o0
v1631
o16
o5
v1630
n2
n2
o5
o0
o2
n-1
v1630
n1
n2
o2
n100
o5
o0
v1633
o16
o5
v1632
n2
n2
o5
o0
o2
n-1
v1632
n1
n2
o2
n100
o5
o0
v1635
o16
o5
v1634
n2
n2
o5
o0
o2
n-1
v1634
n1
n2
o2
n100
o5
o0
v1637
o16
o5
v1636
n2
n2
o5
o0
o2
n-1
v1636
n1
n2
o2
n100
o5
o0
v1639
o16
o5
v1638
n2
n2
o5
o0
o2
n-1
v1638
n1
n2
o2
n100
o5
o0
v1641
o16
o5
v1640
n2
n2
o5
o0
o2
n-1
v1640
n1
n2
o2
n100
o5
o0
v1643
o16
o5
v1642
n2
n2
o5
o0
o2
n-1
v1642
n1
n2
o2
n100
o5
o0
v1645
o16
o5
v1644
n2
n2
o5
o0
o2
n-1
v1644
n1
n2
o2
n100
o5
o0
v1647
o16
o5
v1646
n2
n2
o5
o0
o2
n-1
v1646
n1
n2
o2
n100
o5
o0
v1649
o16
o5
v1648
n2
n2
o5
o0
o2
n-1
v1648
n1
n2
o2
n100
o5
o0
v1651
o16
o5
v1650
n2
n2
o5
o0
o2
n-1
v1650
n1
n2
o2
n100
o5
o0
v1653
o16
o5
v1652
n2
n2
o5
o0
o2
n-1
v1652
n1
n2
o2
n100
o5
o0
v1655
o16
o5
v1654
n2
n2
o5
o0
o2
n-1
v1654
n1
n2
o2
n100
o5
o0
v1657
o16
o5
v1656
n2
n2
o5
o0
o2
n-1
v1656
n1
n2
o2
n100
o5
o0
v1659
o16
o5
v1658
n2
n2
o5
o0
o2
n-1
v1658
n1
n2
o2
n100
o5
o0
v1661
o16
o5
v1660
n2
n2
o5
o0
o2
n-1
v1660
n1
n2
o2
n100
o5
o0
v1663
o16
o5
v1662
n2
n2
o5
o0
o2
n-1
v1662
n1
n2
o2
n100
o5
o0
v1665
o16
o5
v1664
n2
n2
o5
o0
o2
n-1
v1664
n1
n2
o2
n100
o5
o0
v1667
o16
o5
v1666
n2
n2
o5
o0
o2
n-1
v1666
n1
n2
o2
n100
o5
o0
v1669
o16
o5
v1668
n2
n2
o5
o0
o2
n-1
v1668
n1
n2
o2
n100
o5
o0
v1671
o16
o5
v1670
n2
n2
o5
o0
o2
n-1
v1670
n1
n2
o2
n100
o5
o0
v1673
o16
o5
v1672
n2
n2
o5
o0
o2
n-1
v1672
n1
n2
o2
n100
o5
o0
v1675
o16
o5
v1674
n2
n2
o5
o0
o2
n-1
v1674
n1
n2
o2
n100
o5
o0
v1677
o16
o5
v1676
n2
n2
o5
o0
o2
n-1
v1676
n1
n2
o2
n100
o5
o0
v1679
o16
o5
v1678
n2
n2
o5
o0
o2
n-1
v1678
n1
n2
o2
n100
o5
o0
v1681
o16
o5
v1680
n2
n2
o5
o0
o2
n-1
v1680
n1
n2
o2
n100
o5
o0
v1683
o16
o5
v1682
n2
n2
o5
o0
o2
n-1
v1682
n1
n2
o2
n100
o5
o0
v1685
o16
o5
v1684
n2
n2
o5
o0
o2
n-1
v1684
n1
n2
o2
n100
o5
o0
v1687
o16
o5
v1686
n2
n2
o5
o0
o2
n-1
v1686
n1
n2
o2
n100
o5
o0
v1689
o16
o5
v1688
n2
n2
o5
o0
o2
n-1
v1688
n1
n2
o2
n100
o5
o0
v1691
o16
o5
v1690
n2
n2
o5
o0
o2
n-1
v1690
n1
n2
o2
n100
o5
o0
v1693
o16
o5
v1692
n2
n2
o5
o0
o2
n-1
v1692
n1
n2
o2
n100
o5
o0
v1695
o16
o5
v1694
n2
n2
o5
o0
o2
n-1
v1694
n1
n2
o2
n100
o5
o0
v1697
o16
o5
v1696
n2
n2
o5
o0
o2
n-1
v1696
n1
n2
o2
n100
o5
o0
v1699
o16
o5
v1698
n2
n2
o5
o0
o2
n-1
v1698
n1
n2
o2
n100
o5
o0
v1701
o16
o5
v1700
n2
n2
o5
o0
o2
n-1
v1700
n1
n2
o2
n100
o5
o0
v1703
o16
o5
v1702
n2
n2
o5
o0
o2
n-1
v1702
n1
n2
o2
n100
o5
o0
v1705
o16
o5
v1704
n2
n2
o5
o0
o2
n-1
v1704
n1
n2
o2
n100
o5
o0
v1707
o16
o5
v1706
n2
n2
o5
o0
o2
n-1
v1706
n1
n2
o2
n100
o5
o0
v1709
o16
o5
v1708
n2
n2
o5
o0
o2
n-1
v1708
n1
n2
o2
n100
o5
o0
v1711
o16
o5
v1710
n2
n2
o5
o0
o2
n-1
v1710
n1
n2
o2
n100
o5
o0
v1713
o16
o5
v1712
n2
n2
o5
o0
o2
n-1
v1712
n1
n2
o2
n100
o5
o0
v1715
o16
o5
v1714
n2
n2
o5
o0
o2
n-1
v1714
n1
n2
o2
n100
o5
o0
v1717
o16
o5
v1716
n2
n2
o5
o0
o2
n-1
v1716
n1
n2
o2
n100
o5
o0
v1719
o16
o5
v1718
n2
n2
o5
o0
o2
n-1
v1718
n1
n2
o2
n100
o5
o0
v1721
o16
o5
v1720
n2
n2
o5
o0
o2
n-1
v1720
n1
n2
o2
n100
o5
o0
v1723
o16
o5
v1722
n2
n2
o5
o0
o2
n-1
v1722
n1
n2
o2
n100
o5
o0
v1725
o16
o5
v1724
n2
n2
o5
o0
o2
n-1
v1724
n1
n2
o2
n100
o5
o0
v1727
o16
o5
v1726
n2
n2
o5
o0
o2
n-1
v1726
n1
n2
o2
n100
o5
o0
v1729
o16
o5
v1728
n2
n2
o5
o0
o2
n-1
v1728
n1
n2
o2
n100
o5
o0
v1731
o16
o5
v1730
n2
n2
o5
o0
o2
n-1
v1730
n1
n2
o2
n100
o5
o0
v1733
o16
o5
v1732
n2
n2
o5
o0
o2
n-1
v1732
n1
n2
o2
n100
o5
o0
v1735
o16
o5
v1734
n2
n2
o5
o0
o2
n-1
v1734
n1
n2
o2
n100
o5
o0
v1737
o16
o5
v1736
n2
n2
o5
o0
o2
n-1
v1736
n1
n2
o2
n100
o5
o0
v1739
o16
o5
v1738
n2
n2
o5
o0
o2
n-1
v1738
n1
n2
o2
n100
o5
o0
v1741
o16
o5
v1740
n2
n2
o5
o0
o2
n-1
v1740
n1
n2
o2
n100
o5
o0
v1743
o16
o5
v1742
n2
n2
o5
o0
o2
n-1
v1742
n1
n2
o2
n100
o5
o0
v1745
o16
o5
v1744
n2
n2
o5
o0
o2
n-1
v1744
n1
n2
o2
n100
o5
o0
v1747
o16
o5
v1746
n2
n2
o5
o0
o2
n-1
v1746
n1
n2
o2
n100
o5
o0
v1749
o16
o5
v1748
n2
n2
o5
o0
o2
n-1
v1748
n1
n2
o2
n100
o5
o0
v1751
o16
o5
v1750
n2
n2
o5
o0
o2
n-1
v1750
n1
n2
o2
n100
o5
o0
v1753
o16
o5
v1752
n2
n2
o5
o0
o2
n-1
v1752
n1
n2
o2
n100
o5
o0
v1755
o16
o5
v1754
n2
n2
o5
o0
o2
n-1
v1754
n1
n2
o2
n100
o5
o0
v1757
o16
o5
v1756
n2
n2
o5
o0
o2
n-1
v1756
n1
n2
o2
n100
o5
o0
v1759
o16
o5
v1758
n2
n2
o5
o0
o2
n-1
v1758
n1
n2
o2
n100
o5
o0
v1761
o16
o5
v1760
n2
n2
o5
o0
o2
n-1
v1760
n1
n2
o2
n100
o5
o0
v1763
o16
o5
v1762
n2
n2
o5
o0
o2
n-1
v1762
n1
n2
o2
n100
o5
o0
v1765
o16
o5
v1764
n2
n2
o5
o0
o2
n-1
v1764
n1
n2
o2
n100
o5
o0
v1767
o16
o5
v1766
n2
n2
o5
o0
o2
n-1
v1766
n1
n2
o2
n100
o5
o0
v1769
o16
o5
v1768
n2
n2
o5
o0
o2
n-1
v1768
n1
n2
o2
n100
o5
o0
v1771
o16
o5
v1770
n2
n2
o5
o0
o2
n-1
v1770
n1
n2
o2
n100
o5
o0
v1773
o16
o5
v1772
n2
n2
o5
o0
o2
n-1
v1772
n1
n2
o2
n100
o5
o0
v1775
o16
o5
v1774
n2
n2
o5
o0
o2
n-1
v1774
n1
n2
o2
n100
o5
o0
v1777
o16
o5
v1776
n2
n2
o5
o0
o2
n-1
v1776
n1
n2
o2
n100
o5
o0
v1779
o16
o5
v1778
n2
n2
o5
o0
o2
n-1
v1778
n1
n2
o2
n100
o5
o0
v1781
o16
o5
v1780
n2
n2
o5
o0
o2
n-1
v1780
n1
n2
o2
n100
o5
o0
v1783
o16
o5
v1782
n2
n2
o5
o0
o2
n-1
v1782
n1
n2
o2
n100
o5
o0
v1785
o16
o5
v1784
n2
n2
o5
o0
o2
n-1
v1784
n1
n2
o2
n100
o5
o0
v1787
o16
o5
v1786
n2
n2
o5
o0
o2
n-1
v1786
n1
n2
o2
n100
o5
o0
v1789
o16
o5
v1788
n2
n2
o5
o0
o2
n-1
v1788
n1
n2
o2
n100
o5
o0
v1791
o16
o5
v1790
n2
n2
o5
o0
o2
n-1
v1790
n1
n2
o2
n100
o5
o0
v1793
o16
o5
v1792
n2
n2
o5
o0
o2
n-1
v1792
n1
n2
o2
n100
o5
o0
v1795
o16
o5
v1794
n2
n2
o5
o0
o2
n-1
v1794
n1
n2
o2
n100
o5
o0
v1797
o16
o5
v1796
n2
n2
o5
o0
o2
n-1
v1796
n1
n2
o2
n100
o5
o0
v1799
o16
o5
v1798
n2
n2
o5
o0
o2
n-1
v1798
n1
n2
o2
n100
o5
o0
v1801
o16
o5
v1800
n2
n2
o5
o0
o2
n-1
v1800
n1
n2
o2
n100
o5
o0
v1803
o16
o5
v1802
n2
n2
o5
o0
o2
n-1
v1802
n1
n2
o2
n100
o5
o0
v1805
o16
o5
v1804
n2
n2
o5
o0
o2
n-1
v1804
n1
n2
o2
n100
o5
o0
v1807
o16
o5
v1806
n2
n2
o5
o0
o2
n-1
v1806
n1
n2
o2
n100
o5
o0
v1809
o16
o5
v1808
n2
n2
o5
o0
o2
n-1
v1808
n1
n2
o2
n100
o5
o0
v1811
o16
o5
v1810
n2
n2
o5
o0
o2
n-1
v1810
n1
n2
o2
n100
o5
o0
v1813
o16
o5
v1812
n2
n2
o5
o0
o2
n-1
v1812
n1
n2
o2
n100
o5
o0
v1815
o16
o5
v1814
n2
n2
o5
o0
o2
n-1
v1814
n1
n2
o2
n100
o5
o0
v1817
o16
o5
v1816
n2
n2
o5
o0
o2
n-1
v1816
n1
n2
o2
n100
o5
o0
v1819
o16
o5
v1818
n2
n2
o5
o0
o2
n-1
v1818
n1
n2
o2
n100
o5
o0
v1821
o16
o5
v1820
n2
n2
o5
o0
o2
n-1
v1820
n1
n2
o2
n100
o5
o0
v1823
o16
o5
v1822
n2
n2
o5
o0
o2
n-1
v1822
n1
n2
o2
n100
o5
o0
v1825
o16
o5
v1824
n2
n2
o5
o0
o2
n-1
v1824
n1
n2
o2
n100
o5
o0
v1827
o16
o5
v1826
n2
n2
o5
o0
o2
n-1
v1826
n1
n2
o2
n100
o5
o0
v1829
o16
o5
v1828
n2
n2
o5
o0
o2
n-1
v1828
n1
n2
o2
n100
o5
o0
v1831
o16
o5
v1830
n2
n2
o5
o0
o2
n-1
v1830
n1
n2
o2
n100
o5
o0
v1833
o16
o5
v1832
n2
n2
o5
o0
o2
n-1
v1832
n1
n2
o2
n100
o5
o0
v1835
o16
o5
v1834
n2
n2
o5
o0
o2
n-1
v1834
n1
n2
o2
n100
o5
o0
v1837
o16
o5
v1836
n2
n2
o5
o0
o2
n-1
v1836
n1
n2
o2
n100
o5
o0
v1839
o16
o5
v1838
n2
n2
o5
o0
o2
n-1
v1838
n1
n2
o2
n100
o5
o0
v1841
o16
o5
v1840
n2
n2
o5
o0
o2
n-1
v1840
n1
n2
o2
n100
o5
o0
v1843
o16
o5
v1842
n2
n2
o5
o0
o2
n-1
v1842
n1
n2
o2
n100
o5
o0
v1845
o16
o5
v1844
n2
n2
o5
o0
o2
n-1
v1844
n1
n2
o2
n100
o5
o0
v1847
o16
o5
v1846
n2
n2
o5
o0
o2
n-1
v1846
n1
n2
o2
n100
o5
o0
v1849
o16
o5
v1848
n2
n2
o5
o0
o2
n-1
v1848
n1
n2
o2
n100
o5
o0
v1851
o16
o5
v1850
n2
n2
o5
o0
o2
n-1
v1850
n1
n2
o2
n100
o5
o0
v1853
o16
o5
v1852
n2
n2
o5
o0
o2
n-1
v1852
n1
n2
o2
n100
o5
o0
v1855
o16
o5
v1854
n2
n2
o5
o0
o2
n-1
v1854
n1
n2
o2
n100
o5
o0
v1857
o16
o5
v1856
n2
n2
o5
o0
o2
n-1
v1856
n1
n2
o2
n100
o5
o0
v1859
o16
o5
v1858
n2
n2
o5
o0
o2
n-1
v1858
n1
n2
o2
n100
o5
o0
v1861
o16
o5
v1860
n2
n2
o5
o0
o2
n-1
v1860
n1
n2
o2
n100
o5
o0
v1863
o16
o5
v1862
n2
n2
o5
o0
o2
n-1
v1862
n1
n2
o2
n100
o5
o0
v1865
o16
o5
v1864
n2
n2
o5
o0
o2
n-1
v1864
n1
n2
o2
n100
o5
o0
v1867
o16
o5
v1866
n2
n2
o5
o0
o2
n-1
v1866
n1
n2
o2
n100
o5
o0
v1869
o16
o5
v1868
n2
n2
o5
o0
o2
n-1
v1868
n1
n2
o2
n100
o5
o0
v1871
o16
o5
v1870
n2
n2
o5
o0
o2
n-1
v1870
n1
n2
o2
n100
o5
o0
v1873
o16
o5
v1872
n2
n2
o5
o0
o2
n-1
v1872
n1
n2
o2
n100
o5
o0
v1875
o16
o5
v1874
n2
n2
o5
o0
o2
n-1
v1874
n1
n2
o2
n100
o5
o0
v1877
o16
o5
v1876
n2
n2
o5
o0
o2
n-1
v1876
n1
n2
o2
n100
o5
o0
v1879
o16
o5
v1878
n2
n2
o5
o0
o2
n-1
v1878
n1
n2
o2
n100
o5
o0
v1881
o16
o5
v1880
n2
n2
o5
o0
o2
n-1
v1880
n1
n2
o2
n100
o5
o0
v1883
o16
o5
v1882
n2
n2
o5
o0
o2
n-1
v1882
n1
n2
o2
n100
o5
o0
v1885
o16
o5
v1884
n2
n2
o5
o0
o2
n-1
v1884
n1
n2
o2
n100
o5
o0
v1887
o16
o5
v1886
n2
n2
o5
o0
o2
n-1
v1886
n1
n2
o2
n100
o5
o0
v1889
o16
o5
v1888
n2
n2
o5
o0
o2
n-1
v1888
n1
n2
o2
n100
o5
o0
v1891
o16
o5
v1890
n2
n2
o5
o0
o2
n-1
v1890
n1
n2
o2
n100
o5
o0
v1893
o16
o5
v1892
n2
n2
o5
o0
o2
n-1
v1892
n1
n2
o2
n100
o5
o0
v1895
o16
o5
v1894
n2
n2
o5
o0
o2
n-1
v1894
n1
n2
o2
n100
o5
o0
v1897
o16
o5
v1896
n2
n2
o5
o0
o2
n-1
v1896
n1
n2
o2
n100
o5
o0
v1899
o16
o5
v1898
n2
n2
o5
o0
o2
n-1
v1898
n1
n2
o2
n100
o5
o0
v1901
o16
o5
v1900
n2
n2
o5
o0
o2
n-1
v1900
n1
n2
o2
n100
o5
o0
v1903
o16
o5
v1902
n2
n2
o5
o0
o2
n-1
v1902
n1
n2
o2
n100
o5
o0
v1905
o16
o5
v1904
n2
n2
o5
o0
o2
n-1
v1904
n1
n2
o2
n100
o5
o0
v1907
o16
o5
v1906
n2
n2
o5
o0
o2
n-1
v1906
n1
n2
o2
n100
o5
o0
v1909
o16
o5
v1908
n2
n2
o5
o0
o2
n-1
v1908
n1
n2
o2
n100
o5
o0
v1911
o16
o5
v1910
n2
n2
o5
o0
o2
n-1
v1910
n1
n2
o2
n100
o5
o0
v1913
o16
o5
v1912
n2
n2
o5
o0
o2
n-1
v1912
n1
n2
o2
n100
o5
o0
v1915
o16
o5
v1914
n2
n2
o5
o0
o2
n-1
v1914
n1
n2
o2
n100
o5
o0
v1917
o16
o5
v1916
n2
n2
o5
o0
o2
n-1
v1916
n1
n2
o2
n100
o5
o0
v1919
o16
o5
v1918
n2
n2
o5
o0
o2
n-1
v1918
n1
n2
o2
n100
o5
o0
v1921
o16
o5
v1920
n2
n2
o5
o0
o2
n-1
v1920
n1
n2
o2
n100
o5
o0
v1923
o16
o5
v1922
n2
n2
o5
o0
o2
n-1
v1922
n1
n2
o2
n100
o5
o0
v1925
o16
o5
v1924
n2
n2
o5
o0
o2
n-1
v1924
n1
n2
o2
n100
o5
o0
v1927
o16
o5
v1926
n2
n2
o5
o0
o2
n-1
v1926
n1
n2
o2
n100
o5
o0
v1929
o16
o5
v1928
n2
n2
o5
o0
o2
n-1
v1928
n1
n2
o2
n100
o5
o0
v1931
o16
o5
v1930
n2
n2
o5
o0
o2
n-1
v1930
n1
n2
o2
n100
o5
o0
v1933
o16
o5
v1932
n2
n2
o5
o0
o2
n-1
v1932
n1
n2
o2
n100
o5
o0
v1935
o16
o5
v1934
n2
n2
o5
o0
o2
n-1
v1934
n1
n2
o2
n100
o5
o0
v1937
o16
o5
v1936
n2
n2
o5
o0
o2
n-1
v1936
n1
n2
o2
n100
o5
o0
v1939
o16
o5
v1938
n2
n2
o5
o0
o2
n-1
v1938
n1
n2
o2
n100
o5
o0
v1941
o16
o5
v1940
n2
n2
o5
o0
o2
n-1
v1940
n1
n2
o2
n100
o5
o0
v1943
o16
o5
v1942
n2
n2
o5
o0
o2
n-1
v1942
n1
n2
o2
n100
o5
o0
v1945
o16
o5
v1944
n2
n2
o5
o0
o2
n-1
v1944
n1
n2
o2
n100
o5
o0
v1947
o16
o5
v1946
n2
n2
o5
o0
o2
n-1
v1946
n1
n2
o2
n100
o5
o0
v1949
o16
o5
v1948
n2
n2
o5
o0
o2
n-1
v1948
n1
n2
o2
n100
o5
o0
v1951
o16
o5
v1950
n2
n2
o5
o0
o2
n-1
v1950
n1
n2
o2
n100
o5
o0
v1953
o16
o5
v1952
n2
n2
o5
o0
o2
n-1
v1952
n1
n2
o2
n100
o5
o0
v1955
o16
o5
v1954
n2
n2
o5
o0
o2
n-1
v1954
n1
n2
o2
n100
o5
o0
v1957
o16
o5
v1956
n2
n2
o5
o0
o2
n-1
v1956
n1
n2
o2
n100
o5
o0
v1959
o16
o5
v1958
n2
n2
o5
o0
o2
n-1
v1958
n1
n2
o2
n100
o5
o0
v1961
o16
o5
v1960
n2
n2
o5
o0
o2
n-1
v1960
n1
n2
o2
n100
o5
o0
v1963
o16
o5
v1962
n2
n2
o5
o0
o2
n-1
v1962
n1
n2
o2
n100
o5
o0
v1965
o16
o5
v1964
n2
n2
o5
o0
o2
n-1
v1964
n1
n2
o2
n100
o5
o0
v1967
o16
o5
v1966
n2
n2
o5
o0
o2
n-1
v1966
n1
n2
o2
n100
o5
o0
v1969
o16
o5
v1968
n2
n2
o5
o0
o2
n-1
v1968
n1
n2
o2
n100
o5
o0
v1971
o16
o5
v1970
n2
n2
o5
o0
o2
n-1
v1970
n1
n2
o2
n100
o5
o0
v1973
o16
o5
v1972
n2
n2
o5
o0
o2
n-1
v1972
n1
n2
o2
n100
o5
o0
v1975
o16
o5
v1974
n2
n2
o5
o0
o2
n-1
v1974
n1
n2
o2
n100
o5
o0
v1977
o16
o5
v1976
n2
n2
o5
o0
o2
n-1
v1976
n1
n2
o2
n100
o5
o0
v1979
o16
o5
v1978
n2
n2
o5
o0
o2
n-1
v1978
n1
n2
o2
n100
o5
o0
v1981
o16
o5
v1980
n2
n2
o5
o0
o2
n-1
v1980
n1
n2
o2
n100
o5
o0
v1983
o16
o5
v1982
n2
n2
o5
o0
o2
n-1
v1982
n1
n2
o2
n100
o5
o0
v1985
o16
o5
v1984
n2
n2
o5
o0
o2
n-1
v1984
n1
n2
o2
n100
o5
o0
v1987
o16
o5
v1986
n2
n2
o5
o0
o2
n-1
v1986
n1
n2
o2
n100
o5
o0
v1989
o16
o5
v1988
n2
n2
o5
o0
o2
n-1
v1988
n1
n2
o2
n100
o5
o0
v1991
o16
o5
v1990
n2
n2
o5
o0
o2
n-1
v1990
n1
n2
o2
n100
o5
o0
v1993
o16
o5
v1992
n2
n2
o5
o0
o2
n-1
v1992
n1
n2
o2
n100
o5
o0
v1995
o16
o5
v1994
n2
n2
o5
o0
o2
n-1
v1994
n1
n2
o2
n100
o5
o0
v1997
o16
o5
v1996
n2
n2
o5
o0
o2
n-1
v1996
n1
n2
o2
n100
o5
o0
v1999
o16
o5
v1998
n2
n2
o5
o0
o2
n-1
v1998
n1
n2
o2
n100
o5
o0
v2001
o16
o5
v2000
n2
n2
o5
o0
o2
n-1
v2000
n1
n2
o2
n100
o5
o0
v2003
o16
o5
v2002
n2
n2
o5
o0
o2
n-1
v2002
n1
n2
o2
n100
o5
o0
v2005
o16
o5
v2004
n2
n2
o5
o0
o2
n-1
v2004
n1
n2
o2
n100
o5
o0
v2007
o16
o5
v2006
n2
n2
o5
o0
o2
n-1
v2006
n1
n2
o2
n100
o5
o0
v2009
o16
o5
v2008
n2
n2
o5
o0
o2
n-1
v2008
n1
n2
o2
n100
o5
o0
v2011
o16
o5
v2010
n2
n2
o5
o0
o2
n-1
v2010
n1
n2
o2
n100
o5
o0
v2013
o16
o5
v2012
n2
n2
o5
o0
o2
n-1
v2012
n1
n2
o2
n100
o5
o0
v2015
o16
o5
v2014
n2
n2
o5
o0
o2
n-1
v2014
n1
n2
o2
n100
o5
o0
v2017
o16
o5
v2016
n2
n2
o5
o0
o2
n-1
v2016
n1
n2
o2
n100
o5
o0
v2019
o16
o5
v2018
n2
n2
o5
o0
o2
n-1
v2018
n1
n2
o2
n100
o5
o0
v2021
o16
o5
v2020
n2
n2
o5
o0
o2
n-1
v2020
n1
n2
o2
n100
o5
o0
v2023
o16
o5
v2022
n2
n2
o5
o0
o2
n-1
v2022
n1
n2
o2
n100
o5
o0
v2025
o16
o5
v2024
n2
n2
o5
o0
o2
n-1
v2024
n1
n2
o2
n100
o5
o0
v2027
o16
o5
v2026
n2
n2
o5
o0
o2
n-1
v2026
n1
n2
o2
n100
o5
o0
v2029
o16
o5
v2028
n2
n2
o5
o0
o2
n-1
v2028
n1
n2
o2
n100
o5
o0
v2031
o16
o5
v2030
n2
n2
o5
o0
o2
n-1
v2030
n1
n2
o2
n100
o5
o0
v2033
o16
o5
v2032
n2
n2
o5
o0
o2
n-1
v2032
n1
n2
o2
n100
o5
o0
v2035
o16
o5
v2034
n2
n2
o5
o0
o2
n-1
v2034
n1
n2
o2
n100
o5
o0
v2037
o16
o5
v2036
n2
n2
o5
o0
o2
n-1
v2036
n1
n2
o2
n100
o5
o0
v2039
o16
o5
v2038
n2
n2
o5
o0
o2
n-1
v2038
n1
n2
o2
n100
o5
o0
v2041
o16
o5
v2040
n2
n2
o5
o0
o2
n-1
v2040
n1
n2
o2
n100
o5
o0
v2043
o16
o5
v2042
n2
n2
o5
o0
o2
n-1
v2042
n1
n2
o2
n100
o5
o0
v2045
o16
o5
v2044
n2
n2
o5
o0
o2
n-1
v2044
n1
n2
o2
n100
o5
o0
v2047
o16
o5
v2046
n2
n2
o5
o0
o2
n-1
v2046
n1
n2
o2
n100
o5
o0
v2049
o16
o5
v2048
n2
n2
o5
o0
o2
n-1
v2048
n1
n2
o2
n100
o5
o0
v2051
o16
o5
v2050
n2
n2
o5
o0
o2
n-1
v2050
n1
n2
o2
n100
o5
o0
v2053
o16
o5
v2052
n2
n2
o5
o0
o2
n-1
v2052
n1
n2
o2
n100
o5
o0
v2055
o16
o5
v2054
n2
n2
o5
o0
o2
n-1
v2054
n1
n2
o2
n100
o5
o0
v2057
o16
o5
v2056
n2
n2
o5
o0
o2
n-1
v2056
n1
n2
o2
n100
o5
o0
v2059
o16
o5
v2058
n2
n2
o5
o0
o2
n-1
v2058
n1
n2
o2
n100
o5
o0
v2061
o16
o5
v2060
n2
n2
o5
o0
o2
n-1
v2060
n1
n2
o2
n100
o5
o0
v2063
o16
o5
v2062
n2
n2
o5
o0
o2
n-1
v2062
n1
n2
o2
n100
o5
o0
v2065
o16
o5
v2064
n2
n2
o5
o0
o2
n-1
v2064
n1
n2
o2
n100
o5
o0
v2067
o16
o5
v2066
n2
n2
o5
o0
o2
n-1
v2066
n1
n2
o2
n100
o5
o0
v2069
o16
o5
v2068
n2
n2
o5
o0
o2
n-1
v2068
n1
n2
o2
n100
o5
o0
v2071
o16
o5
v2070
n2
n2
o5
o0
o2
n-1
v2070
n1
n2
o2
n100
o5
o0
v2073
o16
o5
v2072
n2
n2
o5
o0
o2
n-1
v2072
n1
n2
o2
n100
o5
o0
v2075
o16
o5
v2074
n2
n2
o5
o0
o2
n-1
v2074
n1
n2
o2
n100
o5
o0
v2077
o16
o5
v2076
n2
n2
o5
o0
o2
n-1
v2076
n1
n2
o2
n100
o5
o0
v2079
o16
o5
v2078
n2
n2
o5
o0
o2
n-1
v2078
n1
n2
o2
n100
o5
o0
v2081
o16
o5
v2080
n2
n2
o5
o0
o2
n-1
v2080
n1
n2
o2
n100
o5
o0
v2083
o16
o5
v2082
n2
n2
o5
o0
o2
n-1
v2082
n1
n2
o2
n100
o5
o0
v2085
o16
o5
v2084
n2
n2
o5
o0
o2
n-1
v2084
n1
n2
o2
n100
o5
o0
v2087
o16
o5
v2086
n2
n2
o5
o0
o2
n-1
v2086
n1
n2
o2
n100
o5
o0
v2089
o16
o5
v2088
n2
n2
o5
o0
o2
n-1
v2088
n1
n2
o2
n100
o5
o0
v2091
o16
o5
v2090
n2
n2
o5
o0
o2
n-1
v2090
n1
n2
o2
n100
o5
o0
v2093
o16
o5
v2092
n2
n2
o5
o0
o2
n-1
v2092
n1
n2
o2
n100
o5
o0
v2095
o16
o5
v2094
n2
n2
o5
o0
o2
n-1
v2094
n1
n2
o2
n100
o5
o0
v2097
o16
o5
v2096
n2
n2
o5
o0
o2
n-1
v2096
n1
n2
o2
n100
o5
o0
v2099
o16
o5
v2098
n2
n2
o5
o0
o2
n-1
v2098
n1
n2
o2
n100
o5
o0
v2101
o16
o5
v2100
n2
n2
o5
o0
o2
n-1
v2100
n1
n2
o2
n100
o5
o0
v2103
o16
o5
v2102
n2
n2
o5
o0
o2
n-1
v2102
n1
n2
o2
n100
o5
o0
v2105
o16
o5
v2104
n2
n2
o5
o0
o2
n-1
v2104
n1
n2
o2
n100
o5
o0
v2107
o16
o5
v2106
n2
n2
o5
o0
o2
n-1
v2106
n1
n2
o2
n100
o5
o0
v2109
o16
o5
v2108
n2
n2
o5
o0
o2
n-1
v2108
n1
n2
o2
n100
o5
o0
v2111
o16
o5
v2110
n2
n2
o5
o0
o2
n-1
v2110
n1
n2
o2
n100
o5
o0
v2113
o16
o5
v2112
n2
n2
o5
o0
o2
n-1
v2112
n1
n2
o2
n100
o5
o0
v2115
o16
o5
v2114
n2
n2
o5
o0
o2
n-1
v2114
n1
n2
o2
n100
o5
o0
v2117
o16
o5
v2116
n2
n2
o5
o0
o2
n-1
v2116
n1
n2
o2
n100
o5
o0
v2119
o16
o5
v2118
n2
n2
o5
o0
o2
n-1
v2118
n1
n2
o2
n100
o5
o0
v2121
o16
o5
v2120
n2
n2
o5
o0
o2
n-1
v2120
n1
n2
o2
n100
o5
o0
v2123
o16
o5
v2122
n2
n2
o5
o0
o2
n-1
v2122
n1
n2
o2
n100
o5
o0
v2125
o16
o5
v2124
n2
n2
o5
o0
o2
n-1
v2124
n1
n2
o2
n100
o5
o0
v2127
o16
o5
v2126
n2
n2
o5
o0
o2
n-1
v2126
n1
n2
o2
n100
o5
o0
v2129
o16
o5
v2128
n2
n2
o5
o0
o2
n-1
v2128
n1
n2
o2
n100
o5
o0
v2131
o16
o5
v2130
n2
n2
o5
o0
o2
n-1
v2130
n1
n2
o2
n100
o5
o0
v2133
o16
o5
v2132
n2
n2
o5
o0
o2
n-1
v2132
n1
n2
o2
n100
o5
o0
v2135
o16
o5
v2134
n2
n2
o5
o0
o2
n-1
v2134
n1
n2
o2
n100
o5
o0
v2137
o16
o5
v2136
n2
n2
o5
o0
o2
n-1
v2136
n1
n2
o2
n100
o5
o0
v2139
o16
o5
v2138
n2
n2
o5
o0
o2
n-1
v2138
n1
n2
o2
n100
o5
o0
v2141
o16
o5
v2140
n2
n2
o5
o0
o2
n-1
v2140
n1
n2
o2
n100
o5
o0
v2143
o16
o5
v2142
n2
n2
o5
o0
o2
n-1
v2142
n1
n2
o2
n100
o5
o0
v2145
o16
o5
v2144
n2
n2
o5
o0
o2
n-1
v2144
n1
n2
o2
n100
o5
o0
v2147
o16
o5
v2146
n2
n2
o5
o0
o2
n-1
v2146
n1
n2
o2
n100
o5
o0
v2149
o16
o5
v2148
n2
n2
o5
o0
o2
n-1
v2148
n1
n2
o2
n100
o5
o0
v2151
o16
o5
v2150
n2
n2
o5
o0
o2
n-1
v2150
n1
n2
o2
n100
o5
o0
v2153
o16
o5
v2152
n2
n2
o5
o0
o2
n-1
v2152
n1
n2
o2
n100
o5
o0
v2155
o16
o5
v2154
n2
n2
o5
o0
o2
n-1
v2154
n1
n2
o2
n100
o5
o0
v2157
o16
o5
v2156
n2
n2
o5
o0
o2
n-1
v2156
n1
n2
o2
n100
o5
o0
v2159
o16
o5
v2158
n2
n2
o5
o0
o2
n-1
v2158
n1
n2
o2
n100
o5
o0
v2161
o16
o5
v2160
n2
n2
o5
o0
o2
n-1
v2160
n1
n2
o2
n100
o5
o0
v2163
o16
o5
v2162
n2
n2
o5
o0
o2
n-1
v2162
n1
n2
o2
n100
o5
o0
v2165
o16
o5
v2164
n2
n2
o5
o0
o2
n-1
v2164
n1
n2
o2
n100
o5
o0
v2167
o16
o5
v2166
n2
n2
o5
o0
o2
n-1
v2166
n1
n2
o2
n100
o5
o0
v2169
o16
o5
v2168
n2
n2
o5
o0
o2
n-1
v2168
n1
n2
o2
n100
o5
o0
v2171
o16
o5
v2170
n2
n2
o5
o0
o2
n-1
v2170
n1
n2
o2
n100
o5
o0
v2173
o16
o5
v2172
n2
n2
o5
o0
o2
n-1
v2172
n1
n2
o2
n100
o5
o0
v2175
o16
o5
v2174
n2
n2
o5
o0
o2
n-1
v2174
n1
n2
o2
n100
o5
o0
v2177
o16
o5
v2176
n2
n2
o5
o0
o2
n-1
v2176
n1
n2
o2
n100
o5
o0
v2179
o16
o5
v2178
n2
n2
o5
o0
o2
n-1
v2178
n1
n2
o2
n100
o5
o0
v2181
o16
o5
v2180
n2
n2
o5
o0
o2
n-1
v2180
n1
n2
o2
n100
o5
o0
v2183
o16
o5
v2182
n2
n2
o5
o0
o2
n-1
v2182
n1
n2
o2
n100
o5
o0
v2185
o16
o5
v2184
n2
n2
o5
o0
o2
n-1
v2184
n1
n2
o2
n100
o5
o0
v2187
o16
o5
v2186
n2
n2
o5
o0
o2
n-1
v2186
n1
n2
o2
n100
o5
o0
v2189
o16
o5
v2188
n2
n2
o5
o0
o2
n-1
v2188
n1
n2
o2
n100
o5
o0
v2191
o16
o5
v2190
n2
n2
o5
o0
o2
n-1
v2190
n1
n2
o2
n100
o5
o0
v2193
o16
o5
v2192
n2
n2
o5
o0
o2
n-1
v2192
n1
n2
o2
n100
o5
o0
v2195
o16
o5
v2194
n2
n2
o5
o0
o2
n-1
v2194
n1
n2
o2
n100
o5
o0
v2197
o16
o5
v2196
n2
n2
o5
o0
o2
n-1
v2196
n1
n2
o2
n100
o5
o0
v2199
o16
o5
v2198
n2
n2
o5
o0
o2
n-1
v2198
n1
n2
o2
n100
o5
o0
v2201
o16
o5
v2200
n2
n2
o5
o0
o2
n-1
v2200
n1
n2
o2
n100
o5
o0
v2203
o16
o5
v2202
n2
n2
o5
o0
o2
n-1
v2202
n1
n2
o2
n100
o5
o0
v2205
o16
o5
v2204
n2
n2
o5
o0
o2
n-1
v2204
n1
n2
o2
n100
o5
o0
v2207
o16
o5
v2206
n2
n2
o5
o0
o2
n-1
v2206
n1
n2
o2
n100
o5
o0
v2209
o16
o5
v2208
n2
n2
o5
o0
o2
n-1
v2208
n1
n2
o2
n100
o5
o0
v2211
o16
o5
v2210
n2
n2
o5
o0
o2
n-1
v2210
n1
n2
o2
n100
o5
o0
v2213
o16
o5
v2212
n2
n2
o5
o0
o2
n-1
v2212
n1
n2
o2
n100
o5
o0
v2215
o16
o5
v2214
n2
n2
o5
o0
o2
n-1
v2214
n1
n2
o2
n100
o5
o0
v2217
o16
o5
v2216
n2
n2
o5
o0
o2
n-1
v2216
n1
n2
o2
n100
o5
o0
v2219
o16
o5
v2218
n2
n2
o5
o0
o2
n-1
v2218
n1
n2
o2
n100
o5
o0
v2221
o16
o5
v2220
n2
n2
o5
o0
o2
n-1
v2220
n1
n2
o2
n100
o5
o0
v2223
o16
o5
v2222
n2
n2
o5
o0
o2
n-1
v2222
n1
n2
o2
n100
o5
o0
v2225
o16
o5
v2224
n2
n2
o5
o0
o2
n-1
v2224
n1
n2
o2
n100
o5
o0
v2227
o16
o5
v2226
n2
n2
o5
o0
o2
n-1
v2226
n1
n2
o2
n100
o5
o0
v2229
o16
o5
v2228
n2
n2
o5
o0
o2
n-1
v2228
n1
n2
o2
n100
o5
o0
v2231
o16
o5
v2230
n2
n2
o5
o0
o2
n-1
v2230
n1
n2
o2
n100
o5
o0
v2233
o16
o5
v2232
n2
n2
o5
o0
o2
n-1
v2232
n1
n2
o2
n100
o5
o0
v2235
o16
o5
v2234
n2
n2
o5
o0
o2
n-1
v2234
n1
n2
o2
n100
o5
o0
v2237
o16
o5
v2236
n2
n2
o5
o0
o2
n-1
v2236
n1
n2
o2
n100
o5
o0
v2239
o16
o5
v2238
n2
n2
o5
o0
o2
n-1
v2238
n1
n2
o2
n100
o5
o0
v2241
o16
o5
v2240
n2
n2
o5
o0
o2
n-1
v2240
n1
n2
o2
n100
o5
o0
v2243
o16
o5
v2242
n2
n2
o5
o0
o2
n-1
v2242
n1
n2
o2
n100
o5
o0
v2245
o16
o5
v2244
n2
n2
o5
o0
o2
n-1
v2244
n1
n2
o2
n100
o5
o0
v2247
o16
o5
v2246
n2
n2
o5
o0
o2
n-1
v2246
n1
n2
o2
n100
o5
o0
v2249
o16
o5
v2248
n2
n2
o5
o0
o2
n-1
v2248
n1
n2
o2
n100
o5
o0
v2251
o16
o5
v2250
n2
n2
o5
o0
o2
n-1
v2250
n1
n2
o2
n100
o5
o0
v2253
o16
o5
v2252
n2
n2
o5
o0
o2
n-1
v2252
n1
n2
o2
n100
o5
o0
v2255
o16
o5
v2254
n2
n2
o5
o0
o2
n-1
v2254
n1
n2
o2
n100
o5
o0
v2257
o16
o5
v2256
n2
n2
o5
o0
o2
n-1
v2256
n1
n2
o2
n100
o5
o0
v2259
o16
o5
v2258
n2
n2
o5
o0
o2
n-1
v2258
n1
n2
o2
n100
o5
o0
v2261
o16
o5
v2260
n2
n2
o5
o0
o2
n-1
v2260
n1
n2
o2
n100
o5
o0
v2263
o16
o5
v2262
n2
n2
o5
o0
o2
n-1
v2262
n1
n2
o2
n100
o5
o0
v2265
o16
o5
v2264
n2
n2
o5
o0
o2
n-1
v2264
n1
n2
o2
n100
o5
o0
v2267
o16
o5
v2266
n2
n2
o5
o0
o2
n-1
v2266
n1
n2
o2
n100
o5
o0
v2269
o16
o5
v2268
n2
n2
o5
o0
o2
n-1
v2268
n1
n2
o2
n100
o5
o0
v2271
o16
o5
v2270
n2
n2
o5
o0
o2
n-1
v2270
n1
n2
o2
n100
o5
o0
v2273
o16
o5
v2272
n2
n2
o5
o0
o2
n-1
v2272
n1
n2
o2
n100
o5
o0
v2275
o16
o5
v2274
n2
n2
o5
o0
o2
n-1
v2274
n1
n2
o2
n100
o5
o0
v2277
o16
o5
v2276
n2
n2
o5
o0
o2
n-1
v2276
n1
n2
o2
n100
o5
o0
v2279
o16
o5
v2278
n2
n2
o5
o0
o2
n-1
v2278
n1
n2
o2
n100
o5
o0
v2281
o16
o5
v2280
n2
n2
o5
o0
o2
n-1
v2280
n1
n2
o2
n100
o5
o0
v2283
o16
o5
v2282
n2
n2
o5
o0
o2
n-1
v2282
n1
n2
o2
n100
o5
o0
v2285
o16
o5
v2284
n2
n2
o5
o0
o2
n-1
v2284
n1
n2
o2
n100
o5
o0
v2287
o16
o5
v2286
n2
n2
o5
o0
o2
n-1
v2286
n1
n2
o2
n100
o5
o0
v2289
o16
o5
v2288
n2
n2
o5
o0
o2
n-1
v2288
n1
n2
o2
n100
o5
o0
v2291
o16
o5
v2290
n2
n2
o5
o0
o2
n-1
v2290
n1
n2
o2
n100
o5
o0
v2293
o16
o5
v2292
n2
n2
o5
o0
o2
n-1
v2292
n1
n2
o2
n100
o5
o0
v2295
o16
o5
v2294
n2
n2
o5
o0
o2
n-1
v2294
n1
n2
o2
n100
o5
o0
v2297
o16
o5
v2296
n2
n2
o5
o0
o2
n-1
v2296
n1
n2
o2
n100
o5
o0
v2299
o16
o5
v2298
n2
n2
o5
o0
o2
n-1
v2298
n1
n2
o2
n100
o5
o0
v2301
o16
o5
v2300
n2
n2
o5
o0
o2
n-1
v2300
n1
n2
o2
n100
o5
o0
v2303
o16
o5
v2302
n2
n2
o5
o0
o2
n-1
v2302
n1
n2
o2
n100
o5
o0
v2305
o16
o5
v2304
n2
n2
o5
o0
o2
n-1
v2304
n1
n2
o2
n100
o5
o0
v2307
o16
o5
v2306
n2
n2
o5
o0
o2
n-1
v2306
n1
n2
o2
n100
o5
o0
v2309
o16
o5
v2308
n2
n2
o5
o0
o2
n-1
v2308
n1
n2
o2
n100
o5
o0
v2311
o16
o5
v2310
n2
n2
o5
o0
o2
n-1
v2310
n1
n2
o2
n100
o5
o0
v2313
o16
o5
v2312
n2
n2
o5
o0
o2
n-1
v2312
n1
n2
o2
n100
o5
o0
v2315
o16
o5
v2314
n2
n2
o5
o0
o2
n-1
v2314
n1
n2
o2
n100
o5
o0
v2317
o16
o5
v2316
n2
n2
o5
o0
o2
n-1
v2316
n1
n2
o2
n100
o5
o0
v2319
o16
o5
v2318
n2
n2
o5
o0
o2
n-1
v2318
n1
n2
o2
n100
o5
o0
v2321
o16
o5
v2320
n2
n2
o5
o0
o2
n-1
v2320
n1
n2
o2
n100
o5
o0
v2323
o16
o5
v2322
n2
n2
o5
o0
o2
n-1
v2322
n1
n2
o2
n100
o5
o0
v2325
o16
o5
v2324
n2
n2
o5
o0
o2
n-1
v2324
n1
n2
o2
n100
o5
o0
v2327
o16
o5
v2326
n2
n2
o5
o0
o2
n-1
v2326
n1
n2
o2
n100
o5
o0
v2329
o16
o5
v2328
n2
n2
o5
o0
o2
n-1
v2328
n1
n2
o2
n100
o5
o0
v2331
o16
o5
v2330
n2
n2
o5
o0
o2
n-1
v2330
n1
n2
o2
n100
o5
o0
v2333
o16
o5
v2332
n2
n2
o5
o0
o2
n-1
v2332
n1
n2
o2
n100
o5
o0
v2335
o16
o5
v2334
n2
n2
o5
o0
o2
n-1
v2334
n1
n2
o2
n100
o5
o0
v2337
o16
o5
v2336
n2
n2
o5
o0
o2
n-1
v2336
n1
n2
o2
n100
o5
o0
v2339
o16
o5
v2338
n2
n2
o5
o0
o2
n-1
v2338
n1
n2
o2
n100
o5
o0
v2341
o16
o5
v2340
n2
n2
o5
o0
o2
n-1
v2340
n1
n2
o2
n100
o5
o0
v2343
o16
o5
v2342
n2
n2
o5
o0
o2
n-1
v2342
n1
n2
o2
n100
o5
o0
v2345
o16
o5
v2344
n2
n2
o5
o0
o2
n-1
v2344
n1
n2
o2
n100
o5
o0
v2347
o16
o5
v2346
n2
n2
o5
o0
o2
n-1
v2346
n1
n2
o2
n100
o5
o0
v2349
o16
o5
v2348
n2
n2
o5
o0
o2
n-1
v2348
n1
n2
o2
n100
o5
o0
v2351
o16
o5
v2350
n2
n2
o5
o0
o2
n-1
v2350
n1
n2
o2
n100
o5
o0
v2353
o16
o5
v2352
n2
n2
o5
o0
o2
n-1
v2352
n1
n2
o2
n100
o5
o0
v2355
o16
o5
v2354
n2
n2
o5
o0
o2
n-1
v2354
n1
n2
o2
n100
o5
o0
v2357
o16
o5
v2356
n2
n2
o5
o0
o2
n-1
v2356
n1
n2
o2
n100
o5
o0
v2359
o16
o5
v2358
n2
n2
o5
o0
o2
n-1
v2358
n1
n2
o2
n100
o5
o0
v2361
o16
o5
v2360
n2
n2
o5
o0
o2
n-1
v2360
n1
n2
o2
n100
o5
o0
v2363
o16
o5
v2362
n2
n2
o5
o0
o2
n-1
v2362
n1
n2
o2
n100
o5
o0
v2365
o16
o5
v2364
n2
n2
o5
o0
o2
n-1
v2364
n1
n2
o2
n100
o5
o0
v2367
o16
o5
v2366
n2
n2
o5
o0
o2
n-1
v2366
n1
n2
o2
n100
o5
o0
v2369
o16
o5
v2368
n2
n2
o5
o0
o2
n-1
v2368
n1
n2
o2
n100
o5
o0
v2371
o16
o5
v2370
n2
n2
o5
o0
o2
n-1
v2370
n1
n2
o2
n100
o5
o0
v2373
o16
o5
v2372
n2
n2
o5
o0
o2
n-1
v2372
n1
n2
o2
n100
o5
o0
v2375
o16
o5
v2374
n2
n2
o5
o0
o2
n-1
v2374
n1
n2
o2
n100
o5
o0
v2377
o16
o5
v2376
n2
n2
o5
o0
o2
n-1
v2376
n1
n2
o2
n100
o5
o0
v2379
o16
o5
v2378
n2
n2
o5
o0
o2
n-1
v2378
n1
n2
o2
n100
o5
o0
v2381
o16
o5
v2380
n2
n2
o5
o0
o2
n-1
v2380
n1
n2
o2
n100
o5
o0
v2383
o16
o5
v2382
n2
n2
o5
o0
o2
n-1
v2382
n1
n2
o2
n100
o5
o0
v2385
o16
o5
v2384
n2
n2
o5
o0
o2
n-1
v2384
n1
n2
o2
n100
o5
o0
v2387
o16
o5
v2386
n2
n2
o5
o0
o2
n-1
v2386
n1
n2
o2
n100
o5
o0
v2389
o16
o5
v2388
n2
n2
o5
o0
o2
n-1
v2388
n1
n2
o2
n100
o5
o0
v2391
o16
o5
v2390
n2
n2
o5
o0
o2
n-1
v2390
n1
n2
o2
n100
o5
o0
v2393
o16
o5
v2392
n2
n2
o5
o0
o2
n-1
v2392
n1
n2
o2
n100
o5
o0
v2395
o16
o5
v2394
n2
n2
o5
o0
o2
n-1
v2394
n1
n2
o2
n100
o5
o0
v2397
o16
o5
v2396
n2
n2
o5
o0
o2
n-1
v2396
n1
n2
o2
n100
o5
o0
v2399
o16
o5
v2398
n2
n2
o5
o0
o2
n-1
v2398
n1
n2
o2
n100
o5
o0
v2401
o16
o5
v2400
n2
n2
o5
o0
o2
n-1
v2400
n1
n2
o2
n100
o5
o0
v2403
o16
o5
v2402
n2
n2
o5
o0
o2
n-1
v2402
n1
n2
o2
n100
o5
o0
v2405
o16
o5
v2404
n2
n2
o5
o0
o2
n-1
v2404
n1
n2
o2
n100
o5
o0
v2407
o16
o5
v2406
n2
n2
o5
o0
o2
n-1
v2406
n1
n2
o2
n100
o5
o0
v2409
o16
o5
v2408
n2
n2
o5
o0
o2
n-1
v2408
n1
n2
o2
n100
o5
o0
v2411
o16
o5
v2410
n2
n2
o5
o0
o2
n-1
v2410
n1
n2
o2
n100
o5
o0
v2413
o16
o5
v2412
n2
n2
o5
o0
o2
n-1
v2412
n1
n2
o2
n100
o5
o0
v2415
o16
o5
v2414
n2
n2
o5
o0
o2
n-1
v2414
n1
n2
o2
n100
o5
o0
v2417
o16
o5
v2416
n2
n2
o5
o0
o2
n-1
v2416
n1
n2
o2
n100
o5
o0
v2419
o16
o5
v2418
n2
n2
o5
o0
o2
n-1
v2418
n1
n2
o2
n100
o5
o0
v2421
o16
o5
v2420
n2
n2
o5
o0
o2
n-1
v2420
n1
n2
o2
n100
o5
o0
v2423
o16
o5
v2422
n2
n2
o5
o0
o2
n-1
v2422
n1
n2
o2
n100
o5
o0
v2425
o16
o5
v2424
n2
n2
o5
o0
o2
n-1
v2424
n1
n2
o2
n100
o5
o0
v2427
o16
o5
v2426
n2
n2
o5
o0
o2
n-1
v2426
n1
n2
o2
n100
o5
o0
v2429
o16
o5
v2428
n2
n2
o5
o0
o2
n-1
v2428
n1
n2
o2
n100
o5
o0
v2431
o16
o5
v2430
n2
n2
o5
o0
o2
n-1
v2430
n1
n2
o2
n100
o5
o0
v2433
o16
o5
v2432
n2
n2
o5
o0
o2
n-1
v2432
n1
n2
o2
n100
o5
o0
v2435
o16
o5
v2434
n2
n2
o5
o0
o2
n-1
v2434
n1
n2
o2
n100
o5
o0
v2437
o16
o5
v2436
n2
n2
o5
o0
o2
n-1
v2436
n1
n2
o2
n100
o5
o0
v2439
o16
o5
v2438
n2
n2
o5
o0
o2
n-1
v2438
n1
n2
o2
n100
o5
o0
v2441
o16
o5
v2440
n2
n2
o5
o0
o2
n-1
v2440
n1
n2
o2
n100
o5
o0
v2443
o16
o5
v2442
n2
n2
o5
o0
o2
n-1
v2442
n1
n2
o2
n100
o5
o0
v2445
o16
o5
v2444
n2
n2
o5
o0
o2
n-1
v2444
n1
n2
o2
n100
o5
o0
v2447
o16
o5
v2446
n2
n2
o5
o0
o2
n-1
v2446
n1
n2
o2
n100
o5
o0
v2449
o16
o5
v2448
n2
n2
o5
o0
o2
n-1
v2448
n1
n2
o2
n100
o5
o0
v2451
o16
o5
v2450
n2
n2
o5
o0
o2
n-1
v2450
n1
n2
o2
n100
o5
o0
v2453
o16
o5
v2452
n2
n2
o5
o0
o2
n-1
v2452
n1
n2
o2
n100
o5
o0
v2455
o16
o5
v2454
n2
n2
o5
o0
o2
n-1
v2454
n1
n2
o2
n100
o5
o0
v2457
o16
o5
v2456
n2
n2
o5
o0
o2
n-1
v2456
n1
n2
o2
n100
o5
o0
v2459
o16
o5
v2458
n2
n2
o5
o0
o2
n-1
v2458
n1
n2
o2
n100
o5
o0
v2461
o16
o5
v2460
n2
n2
o5
o0
o2
n-1
v2460
n1
n2
o2
n100
o5
o0
v2463
o16
o5
v2462
n2
n2
o5
o0
o2
n-1
v2462
n1
n2
o2
n100
o5
o0
v2465
o16
o5
v2464
n2
n2
o5
o0
o2
n-1
v2464
n1
n2
o2
n100
o5
o0
v2467
o16
o5
v2466
n2
n2
o5
o0
o2
n-1
v2466
n1
n2
o2
n100
o5
o0
v2469
o16
o5
v2468
n2
n2
o5
o0
o2
n-1
v2468
n1
n2
o2
n100
o5
o0
v2471
o16
o5
v2470
n2
n2
o5
o0
o2
n-1
v2470
n1
n2
o2
n100
o5
o0
v2473
o16
o5
v2472
n2
n2
o5
o0
o2
n-1
v2472
n1
n2
o2
n100
o5
o0
v2475
o16
o5
v2474
n2
n2
o5
o0
o2
n-1
v2474
n1
n2
o2
n100
o5
o0
v2477
o16
o5
v2476
n2
n2
o5
o0
o2
n-1
v2476
n1
n2
o2
n100
o5
o0
v2479
o16
o5
v2478
n2
n2
o5
o0
o2
n-1
v2478
n1
n2
o2
n100
o5
o0
v2481
o16
o5
v2480
n2
n2
o5
o0
o2
n-1
v2480
n1
n2
o2
n100
o5
o0
v2483
o16
o5
v2482
n2
n2
o5
o0
o2
n-1
v2482
n1
n2
o2
n100
o5
o0
v2485
o16
o5
v2484
n2
n2
o5
o0
o2
n-1
v2484
n1
n2
o2
n100
o5
o0
v2487
o16
o5
v2486
n2
n2
o5
o0
o2
n-1
v2486
n1
n2
o2
n100
o5
o0
v2489
o16
o5
v2488
n2
n2
o5
o0
o2
n-1
v2488
n1
n2
o2
n100
o5
o0
v2491
o16
o5
v2490
n2
n2
o5
o0
o2
n-1
v2490
n1
n2
o2
n100
o5
o0
v2493
o16
o5
v2492
n2
n2
o5
o0
o2
n-1
v2492
n1
n2
o2
n100
o5
o0
v2495
o16
o5
v2494
n2
n2
o5
o0
o2
n-1
v2494
n1
n2
o2
n100
o5
o0
v2497
o16
o5
v2496
n2
n2
o5
o0
o2
n-1
v2496
n1
n2
o2
n100
o5
o0
v2499
o16
o5
v2498
n2
n2
o5
o0
o2
n-1
v2498
n1
n2
o2
n100
o5
o0
v2501
o16
o5
v2500
n2
n2
o5
o0
o2
n-1
v2500
n1
n2
o2
n100
o5
o0
v2503
o16
o5
v2502
n2
n2
o5
o0
o2
n-1
v2502
n1
n2
o2
n100
o5
o0
v2505
o16
o5
v2504
n2
n2
o5
o0
o2
n-1
v2504
n1
n2
o2
n100
o5
o0
v2507
o16
o5
v2506
n2
n2
o5
o0
o2
n-1
v2506
n1
n2
o2
n100
o5
o0
v2509
o16
o5
v2508
n2
n2
o5
o0
o2
n-1
v2508
n1
n2
o2
n100
o5
o0
v2511
o16
o5
v2510
n2
n2
o5
o0
o2
n-1
v2510
n1
n2
o2
n100
o5
o0
v2513
o16
o5
v2512
n2
n2
o5
o0
o2
n-1
v2512
n1
n2
o2
n100
o5
o0
v2515
o16
o5
v2514
n2
n2
o5
o0
o2
n-1
v2514
n1
n2
o2
n100
o5
o0
v2517
o16
o5
v2516
n2
n2
o5
o0
o2
n-1
v2516
n1
n2
o2
n100
o5
o0
v2519
o16
o5
v2518
n2
n2
o5
o0
o2
n-1
v2518
n1
n2
o2
n100
o5
o0
v2521
o16
o5
v2520
n2
n2
o5
o0
o2
n-1
v2520
n1
n2
o2
n100
o5
o0
v2523
o16
o5
v2522
n2
n2
o5
o0
o2
n-1
v2522
n1
n2
o2
n100
o5
o0
v2525
o16
o5
v2524
n2
n2
o5
o0
o2
n-1
v2524
n1
n2
o2
n100
o5
o0
v2527
o16
o5
v2526
n2
n2
o5
o0
o2
n-1
v2526
n1
n2
o2
n100
o5
o0
v2529
o16
o5
v2528
n2
n2
o5
o0
o2
n-1
v2528
n1
n2
o2
n100
o5
o0
v2531
o16
o5
v2530
n2
n2
o5
o0
o2
n-1
v2530
n1
n2
o2
n100
o5
o0
v2533
o16
o5
v2532
n2
n2
o5
o0
o2
n-1
v2532
n1
n2
o2
n100
o5
o0
v2535
o16
o5
v2534
n2
n2
o5
o0
o2
n-1
v2534
n1
n2
o2
n100
o5
o0
v2537
o16
o5
v2536
n2
n2
o5
o0
o2
n-1
v2536
n1
n2
o2
n100
o5
o0
v2539
o16
o5
v2538
n2
n2
o5
o0
o2
n-1
v2538
n1
n2
o2
n100
o5
o0
v2541
o16
o5
v2540
n2
n2
o5
o0
o2
n-1
v2540
n1
n2
o2
n100
o5
o0
v2543
o16
o5
v2542
n2
n2
o5
o0
o2
n-1
v2542
n1
n2
o2
n100
o5
o0
v2545
o16
o5
v2544
n2
n2
o5
o0
o2
n-1
v2544
n1
n2
o2
n100
o5
o0
v2547
o16
o5
v2546
n2
n2
o5
o0
o2
n-1
v2546
n1
n2
o2
n100
o5
o0
v2549
o16
o5
v2548
n2
n2
o5
o0
o2
n-1
v2548
n1
n2
o2
n100
o5
o0
v2551
o16
o5
v2550
n2
n2
o5
o0
o2
n-1
v2550
n1
n2
o2
n100
o5
o0
v2553
o16
o5
v2552
n2
n2
o5
o0
o2
n-1
v2552
n1
n2
o2
n100
o5
o0
v2555
o16
o5
v2554
n2
n2
o5
o0
o2
n-1
v2554
n1
n2
o2
n100
o5
o0
v2557
o16
o5
v2556
n2
n2
o5
o0
o2
n-1
v2556
n1
n2
o2
n100
o5
o0
v2559
o16
o5
v2558
n2
n2
o5
o0
o2
n-1
v2558
n1
n2
o2
n100
o5
o0
v2561
o16
o5
v2560
n2
n2
o5
o0
o2
n-1
v2560
n1
n2
o2
n100
o5
o0
v2563
o16
o5
v2562
n2
n2
o5
o0
o2
n-1
v2562
n1
n2
o2
n100
o5
o0
v2565
o16
o5
v2564
n2
n2
o5
o0
o2
n-1
v2564
n1
n2
o2
n100
o5
o0
v2567
o16
o5
v2566
n2
n2
o5
o0
o2
n-1
v2566
n1
n2
o2
n100
o5
o0
v2569
o16
o5
v2568
n2
n2
o5
o0
o2
n-1
v2568
n1
n2
o2
n100
o5
o0
v2571
o16
o5
v2570
n2
n2
o5
o0
o2
n-1
v2570
n1
n2
o2
n100
o5
o0
v2573
o16
o5
v2572
n2
n2
o5
o0
o2
n-1
v2572
n1
n2
o2
n100
o5
o0
v2575
o16
o5
v2574
n2
n2
o5
o0
o2
n-1
v2574
n1
n2
o2
n100
o5
o0
v2577
o16
o5
v2576
n2
n2
o5
o0
o2
n-1
v2576
n1
n2
o2
n100
o5
o0
v2579
o16
o5
v2578
n2
n2
o5
o0
o2
n-1
v2578
n1
n2
o2
n100
o5
o0
v2581
o16
o5
v2580
n2
n2
o5
o0
o2
n-1
v2580
n1
n2
o2
n100
o5
o0
v2583
o16
o5
v2582
n2
n2
o5
o0
o2
n-1
v2582
n1
n2
o2
n100
o5
o0
v2585
o16
o5
v2584
n2
n2
o5
o0
o2
n-1
v2584
n1
n2
o2
n100
o5
o0
v2587
o16
o5
v2586
n2
n2
o5
o0
o2
n-1
v2586
n1
n2
o2
n100
o5
o0
v2589
o16
o5
v2588
n2
n2
o5
o0
o2
n-1
v2588
n1
n2
o2
n100
o5
o0
v2591
o16
o5
v2590
n2
n2
o5
o0
o2
n-1
v2590
n1
n2
o2
n100
o5
o0
v2593
o16
o5
v2592
n2
n2
o5
o0
o2
n-1
v2592
n1
n2
o2
n100
o5
o0
v2595
o16
o5
v2594
n2
n2
o5
o0
o2
n-1
v2594
n1
n2
o2
n100
o5
o0
v2597
o16
o5
v2596
n2
n2
o5
o0
o2
n-1
v2596
n1
n2
o2
n100
o5
o0
v2599
o16
o5
v2598
n2
n2
o5
o0
o2
n-1
v2598
n1
n2
o2
n100
o5
o0
v2601
o16
o5
v2600
n2
n2
o5
o0
o2
n-1
v2600
n1
n2
o2
n100
o5
o0
v2603
o16
o5
v2602
n2
n2
o5
o0
o2
n-1
v2602
n1
n2
o2
n100
o5
o0
v2605
o16
o5
v2604
n2
n2
o5
o0
o2
n-1
v2604
n1
n2
o2
n100
o5
o0
v2607
o16
o5
v2606
n2
n2
o5
o0
o2
n-1
v2606
n1
n2
o2
n100
o5
o0
v2609
o16
o5
v2608
n2
n2
o5
o0
o2
n-1
v2608
n1
n2
o2
n100
o5
o0
v2611
o16
o5
v2610
n2
n2
o5
o0
o2
n-1
v2610
n1
n2
o2
n100
o5
o0
v2613
o16
o5
v2612
n2
n2
o5
o0
o2
n-1
v2612
n1
n2
o2
n100
o5
o0
v2615
o16
o5
v2614
n2
n2
o5
o0
o2
n-1
v2614
n1
n2
o2
n100
o5
o0
v2617
o16
o5
v2616
n2
n2
o5
o0
o2
n-1
v2616
n1
n2
o2
n100
o5
o0
v2619
o16
o5
v2618
n2
n2
o5
o0
o2
n-1
v2618
n1
n2
o2
n100
o5
o0
v2621
o16
o5
v2620
n2
n2
o5
o0
o2
n-1
v2620
n1
n2
o2
n100
o5
o0
v2623
o16
o5
v2622
n2
n2
o5
o0
o2
n-1
v2622
n1
n2
o2
n100
o5
o0
v2625
o16
o5
v2624
n2
n2
o5
o0
o2
n-1
v2624
n1
n2
o2
n100
o5
o0
v2627
o16
o5
v2626
n2
n2
o5
o0
o2
n-1
v2626
n1
n2
o2
n100
o5
o0
v2629
o16
o5
v2628
n2
n2
o5
o0
o2
n-1
v2628
n1
n2
o2
n100
o5
o0
v2631
o16
o5
v2630
n2
n2
o5
o0
o2
n-1
v2630
n1
n2
o2
n100
o5
o0
v2633
o16
o5
v2632
n2
n2
o5
o0
o2
n-1
v2632
n1
n2
o2
n100
o5
o0
v2635
o16
o5
v2634
n2
n2
o5
o0
o2
n-1
v2634
n1
n2
o2
n100
o5
o0
v2637
o16
o5
v2636
n2
n2
o5
o0
o2
n-1
v2636
n1
n2
o2
n100
o5
o0
v2639
o16
o5
v2638
n2
n2
o5
o0
o2
n-1
v2638
n1
n2
o2
n100
o5
o0
v2641
o16
o5
v2640
n2
n2
o5
o0
o2
n-1
v2640
n1
n2
o2
n100
o5
o0
v2643
o16
o5
v2642
n2
n2
o5
o0
o2
n-1
v2642
n1
n2
o2
n100
o5
o0
v2645
o16
o5
v2644
n2
n2
o5
o0
o2
n-1
v2644
n1
n2
o2
n100
o5
o0
v2647
o16
o5
v2646
n2
n2
o5
o0
o2
n-1
v2646
n1
n2
o2
n100
o5
o0
v2649
o16
o5
v2648
n2
n2
o5
o0
o2
n-1
v2648
n1
n2
o2
n100
o5
o0
v2651
o16
o5
v2650
n2
n2
o5
o0
o2
n-1
v2650
n1
n2
o2
n100
o5
o0
v2653
o16
o5
v2652
n2
n2
o5
o0
o2
n-1
v2652
n1
n2
o2
n100
o5
o0
v2655
o16
o5
v2654
n2
n2
o5
o0
o2
n-1
v2654
n1
n2
o2
n100
o5
o0
v2657
o16
o5
v2656
n2
n2
o5
o0
o2
n-1
v2656
n1
n2
o2
n100
o5
o0
v2659
o16
o5
v2658
n2
n2
o5
o0
o2
n-1
v2658
n1
n2
o2
n100
o5
o0
v2661
o16
o5
v2660
n2
n2
o5
o0
o2
n-1
v2660
n1
n2
o2
n100
o5
o0
v2663
o16
o5
v2662
n2
n2
o5
o0
o2
n-1
v2662
n1
n2
o2
n100
o5
o0
v2665
o16
o5
v2664
n2
n2
o5
o0
o2
n-1
v2664
n1
n2
o2
n100
o5
o0
v2667
o16
o5
v2666
n2
n2
o5
o0
o2
n-1
v2666
n1
n2
o2
n100
o5
o0
v2669
o16
o5
v2668
n2
n2
o5
o0
o2
n-1
v2668
n1
n2
o2
n100
o5
o0
v2671
o16
o5
v2670
n2
n2
o5
o0
o2
n-1
v2670
n1
n2
o2
n100
o5
o0
v2673
o16
o5
v2672
n2
n2
o5
o0
o2
n-1
v2672
n1
n2
o2
n100
o5
o0
v2675
o16
o5
v2674
n2
n2
o5
o0
o2
n-1
v2674
n1
n2
o2
n100
o5
o0
v2677
o16
o5
v2676
n2
n2
o5
o0
o2
n-1
v2676
n1
n2
o2
n100
o5
o0
v2679
o16
o5
v2678
n2
n2
o5
o0
o2
n-1
v2678
n1
n2
o2
n100
o5
o0
v2681
o16
o5
v2680
n2
n2
o5
o0
o2
n-1
v2680
n1
n2
o2
n100
o5
o0
v2683
o16
o5
v2682
n2
n2
o5
o0
o2
n-1
v2682
n1
n2
o2
n100
o5
o0
v2685
o16
o5
v2684
n2
n2
o5
o0
o2
n-1
v2684
n1
n2
o2
n100
o5
o0
v2687
o16
o5
v2686
n2
n2
o5
o0
o2
n-1
v2686
n1
n2
o2
n100
o5
o0
v2689
o16
o5
v2688
n2
n2
o5
o0
o2
n-1
v2688
n1
n2
o2
n100
o5
o0
v2691
o16
o5
v2690
n2
n2
o5
o0
o2
n-1
v2690
n1
n2
o2
n100
o5
o0
v2693
o16
o5
v2692
n2
n2
o5
o0
o2
n-1
v2692
n1
n2
o2
n100
o5
o0
v2695
o16
o5
v2694
n2
n2
o5
o0
o2
n-1
v2694
n1
n2
o2
n100
o5
o0
v2697
o16
o5
v2696
n2
n2
o5
o0
o2
n-1
v2696
n1
n2
o2
n100
o5
o0
v2699
o16
o5
v2698
n2
n2
o5
o0
o2
n-1
v2698
n1
n2
o2
n100
o5
o0
v2701
o16
o5
v2700
n2
n2
o5
o0
o2
n-1
v2700
n1
n2
o2
n100
o5
o0
v2703
o16
o5
v2702
n2
n2
o5
o0
o2
n-1
v2702
n1
n2
o2
n100
o5
o0
v2705
o16
o5
v2704
n2
n2
o5
o0
o2
n-1
v2704
n1
n2
o2
n100
o5
o0
v2707
o16
o5
v2706
n2
n2
o5
o0
o2
n-1
v2706
n1
n2
o2
n100
o5
o0
v2709
o16
o5
v2708
n2
n2
o5
o0
o2
n-1
v2708
n1
n2
o2
n100
o5
o0
v2711
o16
o5
v2710
n2
n2
o5
o0
o2
n-1
v2710
n1
n2
o2
n100
o5
o0
v2713
o16
o5
v2712
n2
n2
o5
o0
o2
n-1
v2712
n1
n2
o2
n100
o5
o0
v2715
o16
o5
v2714
n2
n2
o5
o0
o2
n-1
v2714
n1
n2
o2
n100
o5
o0
v2717
o16
o5
v2716
n2
n2
o5
o0
o2
n-1
v2716
n1
n2
o2
n100
o5
o0
v2719
o16
o5
v2718
n2
n2
o5
o0
o2
n-1
v2718
n1
n2
o2
n100
o5
o0
v2721
o16
o5
v2720
n2
n2
o5
o0
o2
n-1
v2720
n1
n2
o2
n100
o5
o0
v2723
o16
o5
v2722
n2
n2
o5
o0
o2
n-1
v2722
n1
n2
o2
n100
o5
o0
v2725
o16
o5
v2724
n2
n2
o5
o0
o2
n-1
v2724
n1
n2
o2
n100
o5
o0
v2727
o16
o5
v2726
n2
n2
o5
o0
o2
n-1
v2726
n1
n2
o2
n100
o5
o0
v2729
o16
o5
v2728
n2
n2
o5
o0
o2
n-1
v2728
n1
n2
o2
n100
o5
o0
v2731
o16
o5
v2730
n2
n2
o5
o0
o2
n-1
v2730
n1
n2
o2
n100
o5
o0
v2733
o16
o5
v2732
n2
n2
o5
o0
o2
n-1
v2732
n1
n2
o2
n100
o5
o0
v2735
o16
o5
v2734
n2
n2
o5
o0
o2
n-1
v2734
n1
n2
o2
n100
o5
o0
v2737
o16
o5
v2736
n2
n2
o5
o0
o2
n-1
v2736
n1
n2
o2
n100
o5
o0
v2739
o16
o5
v2738
n2
n2
o5
o0
o2
n-1
v2738
n1
n2
o2
n100
o5
o0
v2741
o16
o5
v2740
n2
n2
o5
o0
o2
n-1
v2740
n1
n2
o2
n100
o5
o0
v2743
o16
o5
v2742
n2
n2
o5
o0
o2
n-1
v2742
n1
n2
o2
n100
o5
o0
v2745
o16
o5
v2744
n2
n2
o5
o0
o2
n-1
v2744
n1
n2
o2
n100
o5
o0
v2747
o16
o5
v2746
n2
n2
o5
o0
o2
n-1
v2746
n1
n2
o2
n100
o5
o0
v2749
o16
o5
v2748
n2
n2
o5
o0
o2
n-1
v2748
n1
n2
o2
n100
o5
o0
v2751
o16
o5
v2750
n2
n2
o5
o0
o2
n-1
v2750
n1
n2
o2
n100
o5
o0
v2753
o16
o5
v2752
n2
n2
o5
o0
o2
n-1
v2752
n1
n2
o2
n100
o5
o0
v2755
o16
o5
v2754
n2
n2
o5
o0
o2
n-1
v2754
n1
n2
o2
n100
o5
o0
v2757
o16
o5
v2756
n2
n2
o5
o0
o2
n-1
v2756
n1
n2
o2
n100
o5
o0
v2759
o16
o5
v2758
n2
n2
o5
o0
o2
n-1
v2758
n1
n2
o2
n100
o5
o0
v2761
o16
o5
v2760
n2
n2
o5
o0
o2
n-1
v2760
n1
n2
o2
n100
o5
o0
v2763
o16
o5
v2762
n2
n2
o5
o0
o2
n-1
v2762
n1
n2
o2
n100
o5
o0
v2765
o16
o5
v2764
n2
n2
o5
o0
o2
n-1
v2764
n1
n2
o2
n100
o5
o0
v2767
o16
o5
v2766
n2
n2
o5
o0
o2
n-1
v2766
n1
n2
o2
n100
o5
o0
v2769
o16
o5
v2768
n2
n2
o5
o0
o2
n-1
v2768
n1
n2
o2
n100
o5
o0
v2771
o16
o5
v2770
n2
n2
o5
o0
o2
n-1
v2770
n1
n2
o2
n100
o5
o0
v2773
o16
o5
v2772
n2
n2
o5
o0
o2
n-1
v2772
n1
n2
o2
n100
o5
o0
v2775
o16
o5
v2774
n2
n2
o5
o0
o2
n-1
v2774
n1
n2
o2
n100
o5
o0
v2777
o16
o5
v2776
n2
n2
o5
o0
o2
n-1
v2776
n1
n2
o2
n100
o5
o0
v2779
o16
o5
v2778
n2
n2
o5
o0
o2
n-1
v2778
n1
n2
o2
n100
o5
o0
v2781
o16
o5
v2780
n2
n2
o5
o0
o2
n-1
v2780
n1
n2
o2
n100
o5
o0
v2783
o16
o5
v2782
n2
n2
o5
o0
o2
n-1
v2782
n1
n2
o2
n100
o5
o0
v2785
o16
o5
v2784
n2
n2
o5
o0
o2
n-1
v2784
n1
n2
o2
n100
o5
o0
v2787
o16
o5
v2786
n2
n2
o5
o0
o2
n-1
v2786
n1
n2
o2
n100
o5
o0
v2789
o16
o5
v2788
n2
n2
o5
o0
o2
n-1
v2788
n1
n2
o2
n100
o5
o0
v2791
o16
o5
v2790
n2
n2
o5
o0
o2
n-1
v2790
n1
n2
o2
n100
o5
o0
v2793
o16
o5
v2792
n2
n2
o5
o0
o2
n-1
v2792
n1
n2
o2
n100
o5
o0
v2795
o16
o5
v2794
n2
n2
o5
o0
o2
n-1
v2794
n1
n2
o2
n100
o5
o0
v2797
o16
o5
v2796
n2
n2
o5
o0
o2
n-1
v2796
n1
n2
o2
n100
o5
o0
v2799
o16
o5
v2798
n2
n2
o5
o0
o2
n-1
v2798
n1
n2
o2
n100
o5
o0
v2801
o16
o5
v2800
n2
n2
o5
o0
o2
n-1
v2800
n1
n2
o2
n100
o5
o0
v2803
o16
o5
v2802
n2
n2
o5
o0
o2
n-1
v2802
n1
n2
o2
n100
o5
o0
v2805
o16
o5
v2804
n2
n2
o5
o0
o2
n-1
v2804
n1
n2
o2
n100
o5
o0
v2807
o16
o5
v2806
n2
n2
o5
o0
o2
n-1
v2806
n1
n2
o2
n100
o5
o0
v2809
o16
o5
v2808
n2
n2
o5
o0
o2
n-1
v2808
n1
n2
o2
n100
o5
o0
v2811
o16
o5
v2810
n2
n2
o5
o0
o2
n-1
v2810
n1
n2
o2
n100
o5
o0
v2813
o16
o5
v2812
n2
n2
o5
o0
o2
n-1
v2812
n1
n2
o2
n100
o5
o0
v2815
o16
o5
v2814
n2
n2
o5
o0
o2
n-1
v2814
n1
n2
o2
n100
o5
o0
v2817
o16
o5
v2816
n2
n2
o5
o0
o2
n-1
v2816
n1
n2
o2
n100
o5
o0
v2819
o16
o5
v2818
n2
n2
o5
o0
o2
n-1
v2818
n1
n2
o2
n100
o5
o0
v2821
o16
o5
v2820
n2
n2
o5
o0
o2
n-1
v2820
n1
n2
o2
n100
o5
o0
v2823
o16
o5
v2822
n2
n2
o5
o0
o2
n-1
v2822
n1
n2
o2
n100
o5
o0
v2825
o16
o5
v2824
n2
n2
o5
o0
o2
n-1
v2824
n1
n2
o2
n100
o5
o0
v2827
o16
o5
v2826
n2
n2
o5
o0
o2
n-1
v2826
n1
n2
o2
n100
o5
o0
v2829
o16
o5
v2828
n2
n2
o5
o0
o2
n-1
v2828
n1
n2
o2
n100
o5
o0
v2831
o16
o5
v2830
n2
n2
o5
o0
o2
n-1
v2830
n1
n2
o2
n100
o5
o0
v2833
o16
o5
v2832
n2
n2
o5
o0
o2
n-1
v2832
n1
n2
o2
n100
o5
o0
v2835
o16
o5
v2834
n2
n2
o5
o0
o2
n-1
v2834
n1
n2
o2
n100
o5
o0
v2837
o16
o5
v2836
n2
n2
o5
o0
o2
n-1
v2836
n1
n2
o2
n100
o5
o0
v2839
o16
o5
v2838
n2
n2
o5
o0
o2
n-1
v2838
n1
n2
o2
n100
o5
o0
v2841
o16
o5
v2840
n2
n2
o5
o0
o2
n-1
v2840
n1
n2
o2
n100
o5
o0
v2843
o16
o5
v2842
n2
n2
o5
o0
o2
n-1
v2842
n1
n2
o2
n100
o5
o0
v2845
o16
o5
v2844
n2
n2
o5
o0
o2
n-1
v2844
n1
n2
o2
n100
o5
o0
v2847
o16
o5
v2846
n2
n2
o5
o0
o2
n-1
v2846
n1
n2
o2
n100
o5
o0
v2849
o16
o5
v2848
n2
n2
o5
o0
o2
n-1
v2848
n1
n2
o2
n100
o5
o0
v2851
o16
o5
v2850
n2
n2
o5
o0
o2
n-1
v2850
n1
n2
o2
n100
o5
o0
v2853
o16
o5
v2852
n2
n2
o5
o0
o2
n-1
v2852
n1
n2
o2
n100
o5
o0
v2855
o16
o5
v2854
n2
n2
o5
o0
o2
n-1
v2854
n1
n2
o2
n100
o5
o0
v2857
o16
o5
v2856
n2
n2
o5
o0
o2
n-1
v2856
n1
n2
o2
n100
o5
o0
v2859
o16
o5
v2858
n2
n2
o5
o0
o2
n-1
v2858
n1
n2
o2
n100
o5
o0
v2861
o16
o5
v2860
n2
n2
o5
o0
o2
n-1
v2860
n1
n2
o2
n100
o5
o0
v2863
o16
o5
v2862
n2
n2
o5
o0
o2
n-1
v2862
n1
n2
o2
n100
o5
o0
v2865
o16
o5
v2864
n2
n2
o5
o0
o2
n-1
v2864
n1
n2
o2
n100
o5
o0
v2867
o16
o5
v2866
n2
n2
o5
o0
o2
n-1
v2866
n1
n2
o2
n100
o5
o0
v2869
o16
o5
v2868
n2
n2
o5
o0
o2
n-1
v2868
n1
n2
o2
n100
o5
o0
v2871
o16
o5
v2870
n2
n2
o5
o0
o2
n-1
v2870
n1
n2
o2
n100
o5
o0
v2873
o16
o5
v2872
n2
n2
o5
o0
o2
n-1
v2872
n1
n2
o2
n100
o5
o0
v2875
o16
o5
v2874
n2
n2
o5
o0
o2
n-1
v2874
n1
n2
o2
n100
o5
o0
v2877
o16
o5
v2876
n2
n2
o5
o0
o2
n-1
v2876
n1
n2
o2
n100
o5
o0
v2879
o16
o5
v2878
n2
n2
o5
o0
o2
n-1
v2878
n1
n2
o2
n100
o5
o0
v2881
o16
o5
v2880
n2
n2
o5
o0
o2
n-1
v2880
n1
n2
o2
n100
o5
o0
v2883
o16
o5
v2882
n2
n2
o5
o0
o2
n-1
v2882
n1
n2
o2
n100
o5
o0
v2885
o16
o5
v2884
n2
n2
o5
o0
o2
n-1
v2884
n1
n2
o2
n100
o5
o0
v2887
o16
o5
v2886
n2
n2
o5
o0
o2
n-1
v2886
n1
n2
o2
n100
o5
o0
v2889
o16
o5
v2888
n2
n2
o5
o0
o2
n-1
v2888
n1
n2
o2
n100
o5
o0
v2891
o16
o5
v2890
n2
n2
o5
o0
o2
n-1
v2890
n1
n2
o2
n100
o5
o0
v2893
o16
o5
v2892
n2
n2
o5
o0
o2
n-1
v2892
n1
n2
o2
n100
o5
o0
v2895
o16
o5
v2894
n2
n2
o5
o0
o2
n-1
v2894
n1
n2
o2
n100
o5
o0
v2897
o16
o5
v2896
n2
n2
o5
o0
o2
n-1
v2896
n1
n2
o2
n100
o5
o0
v2899
o16
o5
v2898
n2
n2
o5
o0
o2
n-1
v2898
n1
n2
o2
n100
o5
o0
v2901
o16
o5
v2900
n2
n2
o5
o0
o2
n-1
v2900
n1
n2
o2
n100
o5
o0
v2903
o16
o5
v2902
n2
n2
o5
o0
o2
n-1
v2902
n1
n2
o2
n100
o5
o0
v2905
o16
o5
v2904
n2
n2
o5
o0
o2
n-1
v2904
n1
n2
o2
n100
o5
o0
v2907
o16
o5
v2906
n2
n2
o5
o0
o2
n-1
v2906
n1
n2
o2
n100
o5
o0
v2909
o16
o5
v2908
n2
n2
o5
o0
o2
n-1
v2908
n1
n2
o2
n100
o5
o0
v2911
o16
o5
v2910
n2
n2
o5
o0
o2
n-1
v2910
n1
n2
o2
n100
o5
o0
v2913
o16
o5
v2912
n2
n2
o5
o0
o2
n-1
v2912
n1
n2
o2
n100
o5
o0
v2915
o16
o5
v2914
n2
n2
o5
o0
o2
n-1
v2914
n1
n2
o2
n100
o5
o0
v2917
o16
o5
v2916
n2
n2
o5
o0
o2
n-1
v2916
n1
n2
o2
n100
o5
o0
v2919
o16
o5
v2918
n2
n2
o5
o0
o2
n-1
v2918
n1
n2
o2
n100
o5
o0
v2921
o16
o5
v2920
n2
n2
o5
o0
o2
n-1
v2920
n1
n2
o2
n100
o5
o0
v2923
o16
o5
v2922
n2
n2
o5
o0
o2
n-1
v2922
n1
n2
o2
n100
o5
o0
v2925
o16
o5
v2924
n2
n2
o5
o0
o2
n-1
v2924
n1
n2
o2
n100
o5
o0
v2927
o16
o5
v2926
n2
n2
o5
o0
o2
n-1
v2926
n1
n2
o2
n100
o5
o0
v2929
o16
o5
v2928
n2
n2
o5
o0
o2
n-1
v2928
n1
n2
o2
n100
o5
o0
v2931
o16
o5
v2930
n2
n2
o5
o0
o2
n-1
v2930
n1
n2
o2
n100
o5
o0
v2933
o16
o5
v2932
n2
n2
o5
o0
o2
n-1
v2932
n1
n2
o2
n100
o5
o0
v2935
o16
o5
v2934
n2
n2
o5
o0
o2
n-1
v2934
n1
n2
o2
n100
o5
o0
v2937
o16
o5
v2936
n2
n2
o5
o0
o2
n-1
v2936
n1
n2
o2
n100
o5
o0
v2939
o16
o5
v2938
n2
n2
o5
o0
o2
n-1
v2938
n1
n2
o2
n100
o5
o0
v2941
o16
o5
v2940
n2
n2
o5
o0
o2
n-1
v2940
n1
n2
o2
n100
o5
o0
v2943
o16
o5
v2942
n2
n2
o5
o0
o2
n-1
v2942
n1
n2
o2
n100
o5
o0
v2945
o16
o5
v2944
n2
n2
o5
o0
o2
n-1
v2944
n1
n2
o2
n100
o5
o0
v2947
o16
o5
v2946
n2
n2
o5
o0
o2
n-1
v2946
n1
n2
o2
n100
o5
o0
v2949
o16
o5
v2948
n2
n2
o5
o0
o2
n-1
v2948
n1
n2
o2
n100
o5
o0
v2951
o16
o5
v2950
n2
n2
o5
o0
o2
n-1
v2950
n1
n2
o2
n100
o5
o0
v2953
o16
o5
v2952
n2
n2
o5
o0
o2
n-1
v2952
n1
n2
o2
n100
o5
o0
v2955
o16
o5
v2954
n2
n2
o5
o0
o2
n-1
v2954
n1
n2
o2
n100
o5
o0
v2957
o16
o5
v2956
n2
n2
o5
o0
o2
n-1
v2956
n1
n2
o2
n100
o5
o0
v2959
o16
o5
v2958
n2
n2
o5
o0
o2
n-1
v2958
n1
n2
o2
n100
o5
o0
v2961
o16
o5
v2960
n2
n2
o5
o0
o2
n-1
v2960
n1
n2
o2
n100
o5
o0
v2963
o16
o5
v2962
n2
n2
o5
o0
o2
n-1
v2962
n1
n2
o2
n100
o5
o0
v2965
o16
o5
v2964
n2
n2
o5
o0
o2
n-1
v2964
n1
n2
o2
n100
o5
o0
v2967
o16
o5
v2966
n2
n2
o5
o0
o2
n-1
v2966
n1
n2
o2
n100
o5
o0
v2969
o16
o5
v2968
n2
n2
o5
o0
o2
n-1
v2968
n1
n2
o2
n100
o5
o0
v2971
o16
o5
v2970
n2
n2
o5
o0
o2
n-1
v2970
n1
n2
o2
n100
o5
o0
v2973
o16
o5
v2972
n2
n2
o5
o0
o2
n-1
v2972
n1
n2
o2
n100
o5
o0
v2975
o16
o5
v2974
n2
n2
o5
o0
o2
n-1
v2974
n1
n2
o2
n100
o5
o0
v2977
o16
o5
v2976
n2
n2
o5
o0
o2
n-1
v2976
n1
n2
o2
n100
o5
o0
v2979
o16
o5
v2978
n2
n2
o5
o0
o2
n-1
v2978
n1
n2
o2
n100
o5
o0
v2981
o16
o5
v2980
n2
n2
o5
o0
o2
n-1
v2980
n1
n2
o2
n100
o5
o0
v2983
o16
o5
v2982
n2
n2
o5
o0
o2
n-1
v2982
n1
n2
o2
n100
o5
o0
v2985
o16
o5
v2984
n2
n2
o5
o0
o2
n-1
v2984
n1
n2
o2
n100
o5
o0
v2987
o16
o5
v2986
n2
n2
o5
o0
o2
n-1
v2986
n1
n2
o2
n100
o5
o0
v2989
o16
o5
v2988
n2
n2
o5
o0
o2
n-1
v2988
n1
n2
o2
n100
o5
o0
v2991
o16
o5
v2990
n2
n2
o5
o0
o2
n-1
v2990
n1
n2
o2
n100
o5
o0
v2993
o16
o5
v2992
n2
n2
o5
o0
o2
n-1
v2992
n1
n2
o2
n100
o5
o0
v2995
o16
o5
v2994
n2
n2
o5
o0
o2
n-1
v2994
n1
n2
o2
n100
o5
o0
v2997
o16
o5
v2996
n2
n2
o5
o0
o2
n-1
v2996
n1
n2
o2
n100
o5
o0
v2999
o16
o5
v2998
n2
n2
o5
o0
o2
n-1
v2998
n1
n2
o2
n100
o5
o0
v3001
o16
o5
v3000
n2
n2
o5
o0
o2
n-1
v3000
n1
n2
o2
n100
o5
o0
v3003
o16
o5
v3002
n2
n2
o5
o0
o2
n-1
v3002
n1
n2
o2
n100
o5
o0
v3005
o16
o5
v3004
n2
n2
o5
o0
o2
n-1
v3004
n1
n2
o2
n100
o5
o0
v3007
o16
o5
v3006
n2
n2
o5
o0
o2
n-1
v3006
n1
n2
o2
n100
o5
o0
v3009
o16
o5
v3008
n2
n2
o5
o0
o2
n-1
v3008
n1
n2
o2
n100
o5
o0
v3011
o16
o5
v3010
n2
n2
o5
o0
o2
n-1
v3010
n1
n2
o2
n100
o5
o0
v3013
o16
o5
v3012
n2
n2
o5
o0
o2
n-1
v3012
n1
n2
o2
n100
o5
o0
v3015
o16
o5
v3014
n2
n2
o5
o0
o2
n-1
v3014
n1
n2
o2
n100
o5
o0
v3017
o16
o5
v3016
n2
n2
o5
o0
o2
n-1
v3016
n1
n2
o2
n100
o5
o0
v3019
o16
o5
v3018
n2
n2
o5
o0
o2
n-1
v3018
n1
n2
o2
n100
o5
o0
v3021
o16
o5
v3020
n2
n2
o5
o0
o2
n-1
v3020
n1
n2
o2
n100
o5
o0
v3023
o16
o5
v3022
n2
n2
o5
o0
o2
n-1
v3022
n1
n2
o2
n100
o5
o0
v3025
o16
o5
v3024
n2
n2
o5
o0
o2
n-1
v3024
n1
n2
o2
n100
o5
o0
v3027
o16
o5
v3026
n2
n2
o5
o0
o2
n-1
v3026
n1
n2
o2
n100
o5
o0
v3029
o16
o5
v3028
n2
n2
o5
o0
o2
n-1
v3028
n1
n2
o2
n100
o5
o0
v3031
o16
o5
v3030
n2
n2
o5
o0
o2
n-1
v3030
n1
n2
o2
n100
o5
o0
v3033
o16
o5
v3032
n2
n2
o5
o0
o2
n-1
v3032
n1
n2
o2
n100
o5
o0
v3035
o16
o5
v3034
n2
n2
o5
o0
o2
n-1
v3034
n1
n2
o2
n100
o5
o0
v3037
o16
o5
v3036
n2
n2
o5
o0
o2
n-1
v3036
n1
n2
o2
n100
o5
o0
v3039
o16
o5
v3038
n2
n2
o5
o0
o2
n-1
v3038
n1
n2
o2
n100
o5
o0
v3041
o16
o5
v3040
n2
n2
o5
o0
o2
n-1
v3040
n1
n2
o2
n100
o5
o0
v3043
o16
o5
v3042
n2
n2
o5
o0
o2
n-1
v3042
n1
n2
o2
n100
o5
o0
v3045
o16
o5
v3044
n2
n2
o5
o0
o2
n-1
v3044
n1
n2
o2
n100
o5
o0
v3047
o16
o5
v3046
n2
n2
o5
o0
o2
n-1
v3046
n1
n2
o2
n100
o5
o0
v3049
o16
o5
v3048
n2
n2
o5
o0
o2
n-1
v3048
n1
n2
o2
n100
o5
o0
v3051
o16
o5
v3050
n2
n2
o5
o0
o2
n-1
v3050
n1
n2
o2
n100
o5
o0
v3053
o16
o5
v3052
n2
n2
o5
o0
o2
n-1
v3052
n1
n2
o2
n100
o5
o0
v3055
o16
o5
v3054
n2
n2
o5
o0
o2
n-1
v3054
n1
n2
o2
n100
o5
o0
v3057
o16
o5
v3056
n2
n2
o5
o0
o2
n-1
v3056
n1
n2
o2
n100
o5
o0
v3059
o16
o5
v3058
n2
n2
o5
o0
o2
n-1
v3058
n1
n2
o2
n100
o5
o0
v3061
o16
o5
v3060
n2
n2
o5
o0
o2
n-1
v3060
n1
n2
o2
n100
o5
o0
v3063
o16
o5
v3062
n2
n2
o5
o0
o2
n-1
v3062
n1
n2
o2
n100
o5
o0
v3065
o16
o5
v3064
n2
n2
o5
o0
o2
n-1
v3064
n1
n2
o2
n100
o5
o0
v3067
o16
o5
v3066
n2
n2
o5
o0
o2
n-1
v3066
n1
n2
o2
n100
o5
o0
v3069
o16
o5
v3068
n2
n2
o5
o0
o2
n-1
v3068
n1
n2
o2
n100
o5
o0
v3071
o16
o5
v3070
n2
n2
o5
o0
o2
n-1
v3070
n1
n2
o2
n100
o5
o0
v3073
o16
o5
v3072
n2
n2
o5
o0
o2
n-1
v3072
n1
n2
o2
n100
o5
o0
v3075
o16
o5
v3074
n2
n2
o5
o0
o2
n-1
v3074
n1
n2
o2
n100
o5
o0
v3077
o16
o5
v3076
n2
n2
o5
o0
o2
n-1
v3076
n1
n2
o2
n100
o5
o0
v3079
o16
o5
v3078
n2
n2
o5
o0
o2
n-1
v3078
n1
n2
o2
n100
o5
o0
v3081
o16
o5
v3080
n2
n2
o5
o0
o2
n-1
v3080
n1
n2
o2
n100
o5
o0
v3083
o16
o5
v3082
n2
n2
o5
o0
o2
n-1
v3082
n1
n2
o2
n100
o5
o0
v3085
o16
o5
v3084
n2
n2
o5
o0
o2
n-1
v3084
n1
n2
o2
n100
o5
o0
v3087
o16
o5
v3086
n2
n2
o5
o0
o2
n-1
v3086
n1
n2
o2
n100
o5
o0
v3089
o16
o5
v3088
n2
n2
o5
o0
o2
n-1
v3088
n1
n2
o2
n100
o5
o0
v3091
o16
o5
v3090
n2
n2
o5
o0
o2
n-1
v3090
n1
n2
o2
n100
o5
o0
v3093
o16
o5
v3092
n2
n2
o5
o0
o2
n-1
v3092
n1
n2
o2
n100
o5
o0
v3095
o16
o5
v3094
n2
n2
o5
o0
o2
n-1
v3094
n1
n2
o2
n100
o5
o0
v3097
o16
o5
v3096
n2
n2
o5
o0
o2
n-1
v3096
n1
n2
o2
n100
o5
o0
v3099
o16
o5
v3098
n2
n2
o5
o0
o2
n-1
v3098
n1
n2
o2
n100
o5
o0
v3101
o16
o5
v3100
n2
n2
o5
o0
o2
n-1
v3100
n1
n2
o2
n100
o5
o0
v3103
o16
o5
v3102
n2
n2
o5
o0
o2
n-1
v3102
n1
n2
o2
n100
o5
o0
v3105
o16
o5
v3104
n2
n2
o5
o0
o2
n-1
v3104
n1
n2
o2
n100
o5
o0
v3107
o16
o5
v3106
n2
n2
o5
o0
o2
n-1
v3106
n1
n2
o2
n100
o5
o0
v3109
o16
o5
v3108
n2
n2
o5
o0
o2
n-1
v3108
n1
n2
o2
n100
o5
o0
v3111
o16
o5
v3110
n2
n2
o5
o0
o2
n-1
v3110
n1
n2
o2
n100
o5
o0
v3113
o16
o5
v3112
n2
n2
o5
o0
o2
n-1
v3112
n1
n2
o2
n100
o5
o0
v3115
o16
o5
v3114
n2
n2
o5
o0
o2
n-1
v3114
n1
n2
o2
n100
o5
o0
v3117
o16
o5
v3116
n2
n2
o5
o0
o2
n-1
v3116
n1
n2
o2
n100
o5
o0
v3119
o16
o5
v3118
n2
n2
o5
o0
o2
n-1
v3118
n1
n2
o2
n100
o5
o0
v3121
o16
o5
v3120
n2
n2
o5
o0
o2
n-1
v3120
n1
n2
o2
n100
o5
o0
v3123
o16
o5
v3122
n2
n2
o5
o0
o2
n-1
v3122
n1
n2
o2
n100
o5
o0
v3125
o16
o5
v3124
n2
n2
o5
o0
o2
n-1
v3124
n1
n2
o2
n100
o5
o0
v3127
o16
o5
v3126
n2
n2
o5
o0
o2
n-1
v3126
n1
n2
o2
n100
o5
o0
v3129
o16
o5
v3128
n2
n2
o5
o0
o2
n-1
v3128
n1
n2
o2
n100
o5
o0
v3131
o16
o5
v3130
n2
n2
o5
o0
o2
n-1
v3130
n1
n2
o2
n100
o5
o0
v3133
o16
o5
v3132
n2
n2
o5
o0
o2
n-1
v3132
n1
n2
o2
n100
o5
o0
v3135
o16
o5
v3134
n2
n2
o5
o0
o2
n-1
v3134
n1
n2
o2
n100
o5
o0
v3137
o16
o5
v3136
n2
n2
o5
o0
o2
n-1
v3136
n1
n2
o2
n100
o5
o0
v3139
o16
o5
v3138
n2
n2
o5
o0
o2
n-1
v3138
n1
n2
o2
n100
o5
o0
v3141
o16
o5
v3140
n2
n2
o5
o0
o2
n-1
v3140
n1
n2
o2
n100
o5
o0
v3143
o16
o5
v3142
n2
n2
o5
o0
o2
n-1
v3142
n1
n2
o2
n100
o5
o0
v3145
o16
o5
v3144
n2
n2
o5
o0
o2
n-1
v3144
n1
n2
o2
n100
o5
o0
v3147
o16
o5
v3146
n2
n2
o5
o0
o2
n-1
v3146
n1
n2
o2
n100
o5
o0
v3149
o16
o5
v3148
n2
n2
o5
o0
o2
n-1
v3148
n1
n2
o2
n100
o5
o0
v3151
o16
o5
v3150
n2
n2
o5
o0
o2
n-1
v3150
n1
n2
o2
n100
o5
o0
v3153
o16
o5
v3152
n2
n2
o5
o0
o2
n-1
v3152
n1
n2
o2
n100
o5
o0
v3155
o16
o5
v3154
n2
n2
o5
o0
o2
n-1
v3154
n1
n2
o2
n100
o5
o0
v3157
o16
o5
v3156
n2
n2
o5
o0
o2
n-1
v3156
n1
n2
o2
n100
o5
o0
v3159
o16
o5
v3158
n2
n2
o5
o0
o2
n-1
v3158
n1
n2
o2
n100
o5
o0
v3161
o16
o5
v3160
n2
n2
o5
o0
o2
n-1
v3160
n1
n2
o2
n100
o5
o0
v3163
o16
o5
v3162
n2
n2
o5
o0
o2
n-1
v3162
n1
n2
o2
n100
o5
o0
v3165
o16
o5
v3164
n2
n2
o5
o0
o2
n-1
v3164
n1
n2
o2
n100
o5
o0
v3167
o16
o5
v3166
n2
n2
o5
o0
o2
n-1
v3166
n1
n2
o2
n100
o5
o0
v3169
o16
o5
v3168
n2
n2
o5
o0
o2
n-1
v3168
n1
n2
o2
n100
o5
o0
v3171
o16
o5
v3170
n2
n2
o5
o0
o2
n-1
v3170
n1
n2
o2
n100
o5
o0
v3173
o16
o5
v3172
n2
n2
o5
o0
o2
n-1
v3172
n1
n2
o2
n100
o5
o0
v3175
o16
o5
v3174
n2
n2
o5
o0
o2
n-1
v3174
n1
n2
o2
n100
o5
o0
v3177
o16
o5
v3176
n2
n2
o5
o0
o2
n-1
v3176
n1
n2
o2
n100
o5
o0
v3179
o16
o5
v3178
n2
n2
o5
o0
o2
n-1
v3178
n1
n2
o2
n100
o5
o0
v3181
o16
o5
v3180
n2
n2
o5
o0
o2
n-1
v3180
n1
n2
o2
n100
o5
o0
v3183
o16
o5
v3182
n2
n2
o5
o0
o2
n-1
v3182
n1
n2
o2
n100
o5
o0
v3185
o16
o5
v3184
n2
n2
o5
o0
o2
n-1
v3184
n1
n2
o2
n100
o5
o0
v3187
o16
o5
v3186
n2
n2
o5
o0
o2
n-1
v3186
n1
n2
o2
n100
o5
o0
v3189
o16
o5
v3188
n2
n2
o5
o0
o2
n-1
v3188
n1
n2
o2
n100
o5
o0
v3191
o16
o5
v3190
n2
n2
o5
o0
o2
n-1
v3190
n1
n2
o2
n100
o5
o0
v3193
o16
o5
v3192
n2
n2
o5
o0
o2
n-1
v3192
n1
n2
o2
n100
o5
o0
v3195
o16
o5
v3194
n2
n2
o5
o0
o2
n-1
v3194
n1
n2
o2
n100
o5
o0
v3197
o16
o5
v3196
n2
n2
o5
o0
o2
n-1
v3196
n1
n2
o2
n100
o5
o0
v3199
o16
o5
v3198
n2
n2
o5
o0
o2
n-1
v3198
n1
n2
o2
n100
o5
o0
v3201
o16
o5
v3200
n2
n2
o5
o0
o2
n-1
v3200
n1
n2
o2
n100
o5
o0
v3203
o16
o5
v3202
n2
n2
o5
o0
o2
n-1
v3202
n1
n2
o2
n100
o5
o0
v3205
o16
o5
v3204
n2
n2
o5
o0
o2
n-1
v3204
n1
n2
o2
n100
o5
o0
v3207
o16
o5
v3206
n2
n2
o5
o0
o2
n-1
v3206
n1
n2
o2
n100
o5
o0
v3209
o16
o5
v3208
n2
n2
o5
o0
o2
n-1
v3208
n1
n2
o2
n100
o5
o0
v3211
o16
o5
v3210
n2
n2
o5
o0
o2
n-1
v3210
n1
n2
o2
n100
o5
o0
v3213
o16
o5
v3212
n2
n2
o5
o0
o2
n-1
v3212
n1
n2
o2
n100
o5
o0
v3215
o16
o5
v3214
n2
n2
o5
o0
o2
n-1
v3214
n1
n2
o2
n100
o5
o0
v3217
o16
o5
v3216
n2
n2
o5
o0
o2
n-1
v3216
n1
n2
o2
n100
o5
o0
v3219
o16
o5
v3218
n2
n2
o5
o0
o2
n-1
v3218
n1
n2
o2
n100
o5
o0
v3221
o16
o5
v3220
n2
n2
o5
o0
o2
n-1
v3220
n1
n2
o2
n100
o5
o0
v3223
o16
o5
v3222
n2
n2
o5
o0
o2
n-1
v3222
n1
n2
o2
n100
o5
o0
v3225
o16
o5
v3224
n2
n2
o5
o0
o2
n-1
v3224
n1
n2
o2
n100
o5
o0
v3227
o16
o5
v3226
n2
n2
o5
o0
o2
n-1
v3226
n1
n2
o2
n100
o5
o0
v3229
o16
o5
v3228
n2
n2
o5
o0
o2
n-1
v3228
n1
n2
o2
n100
o5
o0
v3231
o16
o5
v3230
n2
n2
o5
o0
o2
n-1
v3230
n1
n2
o2
n100
o5
o0
v3233
o16
o5
v3232
n2
n2
o5
o0
o2
n-1
v3232
n1
n2
o2
n100
o5
o0
v3235
o16
o5
v3234
n2
n2
o5
o0
o2
n-1
v3234
n1
n2
o2
n100
o5
o0
v3237
o16
o5
v3236
n2
n2
o5
o0
o2
n-1
v3236
n1
n2
o2
n100
o5
o0
v3239
o16
o5
v3238
n2
n2
o5
o0
o2
n-1
v3238
n1
n2
o2
n100
o5
o0
v3241
o16
o5
v3240
n2
n2
o5
o0
o2
n-1
v3240
n1
n2
o2
n100
o5
o0
v3243
o16
o5
v3242
n2
n2
o5
o0
o2
n-1
v3242
n1
n2
o2
n100
o5
o0
v3245
o16
o5
v3244
n2
n2
o5
o0
o2
n-1
v3244
n1
n2
o2
n100
o5
o0
v3247
o16
o5
v3246
n2
n2
o5
o0
o2
n-1
v3246
n1
n2
o2
n100
o5
o0
v3249
o16
o5
v3248
n2
n2
o5
o0
o2
n-1
v3248
n1
n2
o2
n100
o5
o0
v3251
o16
o5
v3250
n2
n2
o5
o0
o2
n-1
v3250
n1
n2
o2
n100
o5
o0
v3253
o16
o5
v3252
n2
n2
o5
o0
o2
n-1
v3252
n1
n2
o2
n100
o5
o0
v3255
o16
o5
v3254
n2
n2
o5
o0
o2
n-1
v3254
n1
n2
o2
n100
o5
o0
v3257
o16
o5
v3256
n2
n2
o5
o0
o2
n-1
v3256
n1
n2
o2
n100
o5
o0
v3259
o16
o5
v3258
n2
n2
o5
o0
o2
n-1
v3258
n1
n2
o2
n100
o5
o0
v3261
o16
o5
v3260
n2
n2
o5
o0
o2
n-1
v3260
n1
n2
o2
n100
o5
o0
v3263
o16
o5
v3262
n2
n2
o5
o0
o2
n-1
v3262
n1
n2
o2
n100
o5
o0
v3265
o16
o5
v3264
n2
n2
o5
o0
o2
n-1
v3264
n1
n2
o2
n100
o5
o0
v3267
o16
o5
v3266
n2
n2
o5
o0
o2
n-1
v3266
n1
n2
o2
n100
o5
o0
v3269
o16
o5
v3268
n2
n2
o5
o0
o2
n-1
v3268
n1
n2
o2
n100
o5
o0
v3271
o16
o5
v3270
n2
n2
o5
o0
o2
n-1
v3270
n1
n2
o2
n100
o5
o0
v3273
o16
o5
v3272
n2
n2
o5
o0
o2
n-1
v3272
n1
n2
o2
n100
o5
o0
v3275
o16
o5
v3274
n2
n2
o5
o0
o2
n-1
v3274
n1
n2
o2
n100
o5
o0
v3277
o16
o5
v3276
n2
n2
o5
o0
o2
n-1
v3276
n1
n2
o2
n100
o5
o0
v3279
o16
o5
v3278
n2
n2
o5
o0
o2
n-1
v3278
n1
n2
o2
n100
o5
o0
v3281
o16
o5
v3280
n2
n2
o5
o0
o2
n-1
v3280
n1
n2
o2
n100
o5
o0
v3283
o16
o5
v3282
n2
n2
o5
o0
o2
n-1
v3282
n1
n2
o2
n100
o5
o0
v3285
o16
o5
v3284
n2
n2
o5
o0
o2
n-1
v3284
n1
n2
o2
n100
o5
o0
v3287
o16
o5
v3286
n2
n2
o5
o0
o2
n-1
v3286
n1
n2
o2
n100
o5
o0
v3289
o16
o5
v3288
n2
n2
o5
o0
o2
n-1
v3288
n1
n2
o2
n100
o5
o0
v3291
o16
o5
v3290
n2
n2
o5
o0
o2
n-1
v3290
n1
n2
o2
n100
o5
o0
v3293
o16
o5
v3292
n2
n2
o5
o0
o2
n-1
v3292
n1
n2
o2
n100
o5
o0
v3295
o16
o5
v3294
n2
n2
o5
o0
o2
n-1
v3294
n1
n2
o2
n100
o5
o0
v3297
o16
o5
v3296
n2
n2
o5
o0
o2
n-1
v3296
n1
n2
o2
n100
o5
o0
v3299
o16
o5
v3298
n2
n2
o5
o0
o2
n-1
v3298
n1
n2
o2
n100
o5
o0
v3301
o16
o5
v3300
n2
n2
o5
o0
o2
n-1
v3300
n1
n2
o2
n100
o5
o0
v3303
o16
o5
v3302
n2
n2
o5
o0
o2
n-1
v3302
n1
n2
o2
n100
o5
o0
v3305
o16
o5
v3304
n2
n2
o5
o0
o2
n-1
v3304
n1
n2
o2
n100
o5
o0
v3307
o16
o5
v3306
n2
n2
o5
o0
o2
n-1
v3306
n1
n2
o2
n100
o5
o0
v3309
o16
o5
v3308
n2
n2
o5
o0
o2
n-1
v3308
n1
n2
o2
n100
o5
o0
v3311
o16
o5
v3310
n2
n2
o5
o0
o2
n-1
v3310
n1
n2
o2
n100
o5
o0
v3313
o16
o5
v3312
n2
n2
o5
o0
o2
n-1
v3312
n1
n2
o2
n100
o5
o0
v3315
o16
o5
v3314
n2
n2
o5
o0
o2
n-1
v3314
n1
n2
o2
n100
o5
o0
v3317
o16
o5
v3316
n2
n2
o5
o0
o2
n-1
v3316
n1
n2
o2
n100
o5
o0
v3319
o16
o5
v3318
n2
n2
o5
o0
o2
n-1
v3318
n1
n2
o2
n100
o5
o0
v3321
o16
o5
v3320
n2
n2
o5
o0
o2
n-1
v3320
n1
n2
o2
n100
o5
o0
v3323
o16
o5
v3322
n2
n2
o5
o0
o2
n-1
v3322
n1
n2
o2
n100
o5
o0
v3325
o16
o5
v3324
n2
n2
o5
o0
o2
n-1
v3324
n1
n2
o2
n100
o5
o0
v3327
o16
o5
v3326
n2
n2
o5
o0
o2
n-1
v3326
n1
n2
o2
n100
o5
o0
v3329
o16
o5
v3328
n2
n2
o5
o0
o2
n-1
v3328
n1
n2
o2
n100
o5
o0
v3331
o16
o5
v3330
n2
n2
o5
o0
o2
n-1
v3330
n1
n2
o2
n100
o5
o0
v3333
o16
o5
v3332
n2
n2
o5
o0
o2
n-1
v3332
n1
n2
o2
n100
o5
o0
v3335
o16
o5
v3334
n2
n2
o5
o0
o2
n-1
v3334
n1
n2
o2
n100
o5
o0
v3337
o16
o5
v3336
n2
n2
o5
o0
o2
n-1
v3336
n1
n2
o2
n100
o5
o0
v3339
o16
o5
v3338
n2
n2
o5
o0
o2
n-1
v3338
n1
n2
o2
n100
o5
o0
v3341
o16
o5
v3340
n2
n2
o5
o0
o2
n-1
v3340
n1
n2
o2
n100
o5
o0
v3343
o16
o5
v3342
n2
n2
o5
o0
o2
n-1
v3342
n1
n2
o2
n100
o5
o0
v3345
o16
o5
v3344
n2
n2
o5
o0
o2
n-1
v3344
n1
n2
o2
n100
o5
o0
v3347
o16
o5
v3346
n2
n2
o5
o0
o2
n-1
v3346
n1
n2
o2
n100
o5
o0
v3349
o16
o5
v3348
n2
n2
o5
o0
o2
n-1
v3348
n1
n2
o2
n100
o5
o0
v3351
o16
o5
v3350
n2
n2
o5
o0
o2
n-1
v3350
n1
n2
o2
n100
o5
o0
v3353
o16
o5
v3352
n2
n2
o5
o0
o2
n-1
v3352
n1
n2
o2
n100
o5
o0
v3355
o16
o5
v3354
n2
n2
o5
o0
o2
n-1
v3354
n1
n2
o2
n100
o5
o0
v3357
o16
o5
v3356
n2
n2
o5
o0
o2
n-1
v3356
n1
n2
o2
n100
o5
o0
v3359
o16
o5
v3358
n2
n2
o5
o0
o2
n-1
v3358
n1
n2
o2
n100
o5
o0
v3361
o16
o5
v3360
n2
n2
o5
o0
o2
n-1
v3360
n1
n2
o2
n100
o5
o0
v3363
o16
o5
v3362
n2
n2
o5
o0
o2
n-1
v3362
n1
n2
o2
n100
o5
o0
v3365
o16
o5
v3364
n2
n2
o5
o0
o2
n-1
v3364
n1
n2
o2
n100
o5
o0
v3367
o16
o5
v3366
n2
n2
o5
o0
o2
n-1
v3366
n1
n2
o2
n100
o5
o0
v3369
o16
o5
v3368
n2
n2
o5
o0
o2
n-1
v3368
n1
n2
o2
n100
o5
o0
v3371
o16
o5
v3370
n2
n2
o5
o0
o2
n-1
v3370
n1
n2
o2
n100
o5
o0
v3373
o16
o5
v3372
n2
n2
o5
o0
o2
n-1
v3372
n1
n2
o2
n100
o5
o0
v3375
o16
o5
v3374
n2
n2
o5
o0
o2
n-1
v3374
n1
n2
o2
n100
o5
o0
v3377
o16
o5
v3376
n2
n2
o5
o0
o2
n-1
v3376
n1
n2
o2
n100
o5
o0
v3379
o16
o5
v3378
n2
n2
o5
o0
o2
n-1
v3378
n1
n2
o2
n100
o5
o0
v3381
o16
o5
v3380
n2
n2
o5
o0
o2
n-1
v3380
n1
n2
o2
n100
o5
o0
v3383
o16
o5
v3382
n2
n2
o5
o0
o2
n-1
v3382
n1
n2
o2
n100
o5
o0
v3385
o16
o5
v3384
n2
n2
o5
o0
o2
n-1
v3384
n1
n2
o2
n100
o5
o0
v3387
o16
o5
v3386
n2
n2
o5
o0
o2
n-1
v3386
n1
n2
o2
n100
o5
o0
v3389
o16
o5
v3388
n2
n2
o5
o0
o2
n-1
v3388
n1
n2
o2
n100
o5
o0
v3391
o16
o5
v3390
n2
n2
o5
o0
o2
n-1
v3390
n1
n2
o2
n100
o5
o0
v3393
o16
o5
v3392
n2
n2
o5
o0
o2
n-1
v3392
n1
n2
o2
n100
o5
o0
v3395
o16
o5
v3394
n2
n2
o5
o0
o2
n-1
v3394
n1
n2
o2
n100
o5
o0
v3397
o16
o5
v3396
n2
n2
o5
o0
o2
n-1
v3396
n1
n2
o2
n100
o5
o0
v3399
o16
o5
v3398
n2
n2
o5
o0
o2
n-1
v3398
n1
n2
o2
n100
o5
o0
v3401
o16
o5
v3400
n2
n2
o5
o0
o2
n-1
v3400
n1
n2
o2
n100
o5
o0
v3403
o16
o5
v3402
n2
n2
o5
o0
o2
n-1
v3402
n1
n2
o2
n100
o5
o0
v3405
o16
o5
v3404
n2
n2
o5
o0
o2
n-1
v3404
n1
n2
o2
n100
o5
o0
v3407
o16
o5
v3406
n2
n2
o5
o0
o2
n-1
v3406
n1
n2
o2
n100
o5
o0
v3409
o16
o5
v3408
n2
n2
o5
o0
o2
n-1
v3408
n1
n2
o2
n100
o5
o0
v3411
o16
o5
v3410
n2
n2
o5
o0
o2
n-1
v3410
n1
n2
o2
n100
o5
o0
v3413
o16
o5
v3412
n2
n2
o5
o0
o2
n-1
v3412
n1
n2
o2
n100
o5
o0
v3415
o16
o5
v3414
n2
n2
o5
o0
o2
n-1
v3414
n1
n2
o2
n100
o5
o0
v3417
o16
o5
v3416
n2
n2
o5
o0
o2
n-1
v3416
n1
n2
o2
n100
o5
o0
v3419
o16
o5
v3418
n2
n2
o5
o0
o2
n-1
v3418
n1
n2
o2
n100
o5
o0
v3421
o16
o5
v3420
n2
n2
o5
o0
o2
n-1
v3420
n1
n2
o2
n100
o5
o0
v3423
o16
o5
v3422
n2
n2
o5
o0
o2
n-1
v3422
n1
n2
o2
n100
o5
o0
v3425
o16
o5
v3424
n2
n2
o5
o0
o2
n-1
v3424
n1
n2
o2
n100
o5
o0
v3427
o16
o5
v3426
n2
n2
o5
o0
o2
n-1
v3426
n1
n2
o2
n100
o5
o0
v3429
o16
o5
v3428
n2
n2
o5
o0
o2
n-1
v3428
n1
n2
o2
n100
o5
o0
v3431
o16
o5
v3430
n2
n2
o5
o0
o2
n-1
v3430
n1
n2
o2
n100
o5
o0
v3433
o16
o5
v3432
n2
n2
o5
o0
o2
n-1
v3432
n1
n2
o2
n100
o5
o0
v3435
o16
o5
v3434
n2
n2
o5
o0
o2
n-1
v3434
n1
n2
o2
n100
o5
o0
v3437
o16
o5
v3436
n2
n2
o5
o0
o2
n-1
v3436
n1
n2
o2
n100
o5
o0
v3439
o16
o5
v3438
n2
n2
o5
o0
o2
n-1
v3438
n1
n2
o2
n100
o5
o0
v3441
o16
o5
v3440
n2
n2
o5
o0
o2
n-1
v3440
n1
n2
o2
n100
o5
o0
v3443
o16
o5
v3442
n2
n2
o5
o0
o2
n-1
v3442
n1
n2
o2
n100
o5
o0
v3445
o16
o5
v3444
n2
n2
o5
o0
o2
n-1
v3444
n1
n2
o2
n100
o5
o0
v3447
o16
o5
v3446
n2
n2
o5
o0
o2
n-1
v3446
n1
n2
o2
n100
o5
o0
v3449
o16
o5
v3448
n2
n2
o5
o0
o2
n-1
v3448
n1
n2
o2
n100
o5
o0
v3451
o16
o5
v3450
n2
n2
o5
o0
o2
n-1
v3450
n1
n2
o2
n100
o5
o0
v3453
o16
o5
v3452
n2
n2
o5
o0
o2
n-1
v3452
n1
n2
o2
n100
o5
o0
v3455
o16
o5
v3454
n2
n2
o5
o0
o2
n-1
v3454
n1
n2
o2
n100
o5
o0
v3457
o16
o5
v3456
n2
n2
o5
o0
o2
n-1
v3456
n1
n2
o2
n100
o5
o0
v3459
o16
o5
v3458
n2
n2
o5
o0
o2
n-1
v3458
n1
n2
o2
n100
o5
o0
v3461
o16
o5
v3460
n2
n2
o5
o0
o2
n-1
v3460
n1
n2
o2
n100
o5
o0
v3463
o16
o5
v3462
n2
n2
o5
o0
o2
n-1
v3462
n1
n2
o2
n100
o5
o0
v3465
o16
o5
v3464
n2
n2
o5
o0
o2
n-1
v3464
n1
n2
o2
n100
o5
o0
v3467
o16
o5
v3466
n2
n2
o5
o0
o2
n-1
v3466
n1
n2
o2
n100
o5
o0
v3469
o16
o5
v3468
n2
n2
o5
o0
o2
n-1
v3468
n1
n2
o2
n100
o5
o0
v3471
o16
o5
v3470
n2
n2
o5
o0
o2
n-1
v3470
n1
n2
o2
n100
o5
o0
v3473
o16
o5
v3472
n2
n2
o5
o0
o2
n-1
v3472
n1
n2
o2
n100
o5
o0
v3475
o16
o5
v3474
n2
n2
o5
o0
o2
n-1
v3474
n1
n2
o2
n100
o5
o0
v3477
o16
o5
v3476
n2
n2
o5
o0
o2
n-1
v3476
n1
n2
o2
n100
o5
o0
v3479
o16
o5
v3478
n2
n2
o5
o0
o2
n-1
v3478
n1
n2
o2
n100
o5
o0
v3481
o16
o5
v3480
n2
n2
o5
o0
o2
n-1
v3480
n1
n2
o2
n100
o5
o0
v3483
o16
o5
v3482
n2
n2
o5
o0
o2
n-1
v3482
n1
n2
o2
n100
o5
o0
v3485
o16
o5
v3484
n2
n2
o5
o0
o2
n-1
v3484
n1
n2
o2
n100
o5
o0
v3487
o16
o5
v3486
n2
n2
o5
o0
o2
n-1
v3486
n1
n2
o2
n100
o5
o0
v3489
o16
o5
v3488
n2
n2
o5
o0
o2
n-1
v3488
n1
n2
o2
n100
o5
o0
v3491
o16
o5
v3490
n2
n2
o5
o0
o2
n-1
v3490
n1
n2
o2
n100
o5
o0
v3493
o16
o5
v3492
n2
n2
o5
o0
o2
n-1
v3492
n1
n2
o2
n100
o5
o0
v3495
o16
o5
v3494
n2
n2
o5
o0
o2
n-1
v3494
n1
n2
o2
n100
o5
o0
v3497
o16
o5
v3496
n2
n2
o5
o0
o2
n-1
v3496
n1
n2
o2
n100
o5
o0
v3499
o16
o5
v3498
n2
n2
o5
o0
o2
n-1
v3498
n1
n2
o2
n100
o5
o0
v3501
o16
o5
v3500
n2
n2
o5
o0
o2
n-1
v3500
n1
n2
o2
n100
o5
o0
v3503
o16
o5
v3502
n2
n2
o5
o0
o2
n-1
v3502
n1
n2
o2
n100
o5
o0
v3505
o16
o5
v3504
n2
n2
o5
o0
o2
n-1
v3504
n1
n2
o2
n100
o5
o0
v3507
o16
o5
v3506
n2
n2
o5
o0
o2
n-1
v3506
n1
n2
o2
n100
o5
o0
v3509
o16
o5
v3508
n2
n2
o5
o0
o2
n-1
v3508
n1
n2
o2
n100
o5
o0
v3511
o16
o5
v3510
n2
n2
o5
o0
o2
n-1
v3510
n1
n2
o2
n100
o5
o0
v3513
o16
o5
v3512
n2
n2
o5
o0
o2
n-1
v3512
n1
n2
o2
n100
o5
o0
v3515
o16
o5
v3514
n2
n2
o5
o0
o2
n-1
v3514
n1
n2
o2
n100
o5
o0
v3517
o16
o5
v3516
n2
n2
o5
o0
o2
n-1
v3516
n1
n2
o2
n100
o5
o0
v3519
o16
o5
v3518
n2
n2
o5
o0
o2
n-1
v3518
n1
n2
o2
n100
o5
o0
v3521
o16
o5
v3520
n2
n2
o5
o0
o2
n-1
v3520
n1
n2
o2
n100
o5
o0
v3523
o16
o5
v3522
n2
n2
o5
o0
o2
n-1
v3522
n1
n2
o2
n100
o5
o0
v3525
o16
o5
v3524
n2
n2
o5
o0
o2
n-1
v3524
n1
n2
o2
n100
o5
o0
v3527
o16
o5
v3526
n2
n2
o5
o0
o2
n-1
v3526
n1
n2
o2
n100
o5
o0
v3529
o16
o5
v3528
n2
n2
o5
o0
o2
n-1
v3528
n1
n2
o2
n100
o5
o0
v3531
o16
o5
v3530
n2
n2
o5
o0
o2
n-1
v3530
n1
n2
o2
n100
o5
o0
v3533
o16
o5
v3532
n2
n2
o5
o0
o2
n-1
v3532
n1
n2
o2
n100
o5
o0
v3535
o16
o5
v3534
n2
n2
o5
o0
o2
n-1
v3534
n1
n2
o2
n100
o5
o0
v3537
o16
o5
v3536
n2
n2
o5
o0
o2
n-1
v3536
n1
n2
o2
n100
o5
o0
v3539
o16
o5
v3538
n2
n2
o5
o0
o2
n-1
v3538
n1
n2
o2
n100
o5
o0
v3541
o16
o5
v3540
n2
n2
o5
o0
o2
n-1
v3540
n1
n2
o2
n100
o5
o0
v3543
o16
o5
v3542
n2
n2
o5
o0
o2
n-1
v3542
n1
n2
o2
n100
o5
o0
v3545
o16
o5
v3544
n2
n2
o5
o0
o2
n-1
v3544
n1
n2
o2
n100
o5
o0
v3547
o16
o5
v3546
n2
n2
o5
o0
o2
n-1
v3546
n1
n2
o2
n100
o5
o0
v3549
o16
o5
v3548
n2
n2
o5
o0
o2
n-1
v3548
n1
n2
o2
n100
o5
o0
v3551
o16
o5
v3550
n2
n2
o5
o0
o2
n-1
v3550
n1
n2
o2
n100
o5
o0
v3553
o16
o5
v3552
n2
n2
o5
o0
o2
n-1
v3552
n1
n2
o2
n100
o5
o0
v3555
o16
o5
v3554
n2
n2
o5
o0
o2
n-1
v3554
n1
n2
o2
n100
o5
o0
v3557
o16
o5
v3556
n2
n2
o5
o0
o2
n-1
v3556
n1
n2
o2
n100
o5
o0
v3559
o16
o5
v3558
n2
n2
o5
o0
o2
n-1
v3558
n1
n2
o2
n100
o5
o0
v3561
o16
o5
v3560
n2
n2
o5
o0
o2
n-1
v3560
n1
n2
o2
n100
o5
o0
v3563
o16
o5
v3562
n2
n2
o5
o0
o2
n-1
v3562
n1
n2
o2
n100
o5
o0
v3565
o16
o5
v3564
n2
n2
o5
o0
o2
n-1
v3564
n1
n2
o2
n100
o5
o0
v3567
o16
o5
v3566
n2
n2
o5
o0
o2
n-1
v3566
n1
n2
o2
n100
o5
o0
v3569
o16
o5
v3568
n2
n2
o5
o0
o2
n-1
v3568
n1
n2
o2
n100
o5
o0
v3571
o16
o5
v3570
n2
n2
o5
o0
o2
n-1
v3570
n1
n2
o2
n100
o5
o0
v3573
o16
o5
v3572
n2
n2
o5
o0
o2
n-1
v3572
n1
n2
o2
n100
o5
o0
v3575
o16
o5
v3574
n2
n2
o5
o0
o2
n-1
v3574
n1
n2
o2
n100
o5
o0
v3577
o16
o5
v3576
n2
n2
o5
o0
o2
n-1
v3576
n1
n2
o2
n100
o5
o0
v3579
o16
o5
v3578
n2
n2
o5
o0
o2
n-1
v3578
n1
n2
o2
n100
o5
o0
v3581
o16
o5
v3580
n2
n2
o5
o0
o2
n-1
v3580
n1
n2
o2
n100
o5
o0
v3583
o16
o5
v3582
n2
n2
o5
o0
o2
n-1
v3582
n1
n2
o2
n100
o5
o0
v3585
o16
o5
v3584
n2
n2
o5
o0
o2
n-1
v3584
n1
n2
o2
n100
o5
o0
v3587
o16
o5
v3586
n2
n2
o5
o0
o2
n-1
v3586
n1
n2
o2
n100
o5
o0
v3589
o16
o5
v3588
n2
n2
o5
o0
o2
n-1
v3588
n1
n2
o2
n100
o5
o0
v3591
o16
o5
v3590
n2
n2
o5
o0
o2
n-1
v3590
n1
n2
o2
n100
o5
o0
v3593
o16
o5
v3592
n2
n2
o5
o0
o2
n-1
v3592
n1
n2
o2
n100
o5
o0
v3595
o16
o5
v3594
n2
n2
o5
o0
o2
n-1
v3594
n1
n2
o2
n100
o5
o0
v3597
o16
o5
v3596
n2
n2
o5
o0
o2
n-1
v3596
n1
n2
o2
n100
o5
o0
v3599
o16
o5
v3598
n2
n2
o5
o0
o2
n-1
v3598
n1
n2
o2
n100
o5
o0
v3601
o16
o5
v3600
n2
n2
o5
o0
o2
n-1
v3600
n1
n2
o2
n100
o5
o0
v3603
o16
o5
v3602
n2
n2
o5
o0
o2
n-1
v3602
n1
n2
o2
n100
o5
o0
v3605
o16
o5
v3604
n2
n2
o5
o0
o2
n-1
v3604
n1
n2
o2
n100
o5
o0
v3607
o16
o5
v3606
n2
n2
o5
o0
o2
n-1
v3606
n1
n2
o2
n100
o5
o0
v3609
o16
o5
v3608
n2
n2
o5
o0
o2
n-1
v3608
n1
n2
o2
n100
o5
o0
v3611
o16
o5
v3610
n2
n2
o5
o0
o2
n-1
v3610
n1
n2
o2
n100
o5
o0
v3613
o16
o5
v3612
n2
n2
o5
o0
o2
n-1
v3612
n1
n2
o2
n100
o5
o0
v3615
o16
o5
v3614
n2
n2
o5
o0
o2
n-1
v3614
n1
n2
o2
n100
o5
o0
v3617
o16
o5
v3616
n2
n2
o5
o0
o2
n-1
v3616
n1
n2
o2
n100
o5
o0
v3619
o16
o5
v3618
n2
n2
o5
o0
o2
n-1
v3618
n1
n2
o2
n100
o5
o0
v3621
o16
o5
v3620
n2
n2
o5
o0
o2
n-1
v3620
n1
n2
o2
n100
o5
o0
v3623
o16
o5
v3622
n2
n2
o5
o0
o2
n-1
v3622
n1
n2
o2
n100
o5
o0
v3625
o16
o5
v3624
n2
n2
o5
o0
o2
n-1
v3624
n1
n2
o2
n100
o5
o0
v3627
o16
o5
v3626
n2
n2
o5
o0
o2
n-1
v3626
n1
n2
o2
n100
o5
o0
v3629
o16
o5
v3628
n2
n2
o5
o0
o2
n-1
v3628
n1
n2
o2
n100
o5
o0
v3631
o16
o5
v3630
n2
n2
o5
o0
o2
n-1
v3630
n1
n2
o2
n100
o5
o0
v3633
o16
o5
v3632
n2
n2
o5
o0
o2
n-1
v3632
n1
n2
o2
n100
o5
o0
v3635
o16
o5
v3634
n2
n2
o5
o0
o2
n-1
v3634
n1
n2
o2
n100
o5
o0
v3637
o16
o5
v3636
n2
n2
o5
o0
o2
n-1
v3636
n1
n2
o2
n100
o5
o0
v3639
o16
o5
v3638
n2
n2
o5
o0
o2
n-1
v3638
n1
n2
o2
n100
o5
o0
v3641
o16
o5
v3640
n2
n2
o5
o0
o2
n-1
v3640
n1
n2
o2
n100
o5
o0
v3643
o16
o5
v3642
n2
n2
o5
o0
o2
n-1
v3642
n1
n2
o2
n100
o5
o0
v3645
o16
o5
v3644
n2
n2
o5
o0
o2
n-1
v3644
n1
n2
o2
n100
o5
o0
v3647
o16
o5
v3646
n2
n2
o5
o0
o2
n-1
v3646
n1
n2
o2
n100
o5
o0
v3649
o16
o5
v3648
n2
n2
o5
o0
o2
n-1
v3648
n1
n2
o2
n100
o5
o0
v3651
o16
o5
v3650
n2
n2
o5
o0
o2
n-1
v3650
n1
n2
o2
n100
o5
o0
v3653
o16
o5
v3652
n2
n2
o5
o0
o2
n-1
v3652
n1
n2
o2
n100
o5
o0
v3655
o16
o5
v3654
n2
n2
o5
o0
o2
n-1
v3654
n1
n2
o2
n100
o5
o0
v3657
o16
o5
v3656
n2
n2
o5
o0
o2
n-1
v3656
n1
n2
o2
n100
o5
o0
v3659
o16
o5
v3658
n2
n2
o5
o0
o2
n-1
v3658
n1
n2
o2
n100
o5
o0
v3661
o16
o5
v3660
n2
n2
o5
o0
o2
n-1
v3660
n1
n2
o2
n100
o5
o0
v3663
o16
o5
v3662
n2
n2
o5
o0
o2
n-1
v3662
n1
n2
o2
n100
o5
o0
v3665
o16
o5
v3664
n2
n2
o5
o0
o2
n-1
v3664
n1
n2
o2
n100
o5
o0
v3667
o16
o5
v3666
n2
n2
o5
o0
o2
n-1
v3666
n1
n2
o2
n100
o5
o0
v3669
o16
o5
v3668
n2
n2
o5
o0
o2
n-1
v3668
n1
n2
o2
n100
o5
o0
v3671
o16
o5
v3670
n2
n2
o5
o0
o2
n-1
v3670
n1
n2
o2
n100
o5
o0
v3673
o16
o5
v3672
n2
n2
o5
o0
o2
n-1
v3672
n1
n2
o2
n100
o5
o0
v3675
o16
o5
v3674
n2
n2
o5
o0
o2
n-1
v3674
n1
n2
o2
n100
o5
o0
v3677
o16
o5
v3676
n2
n2
o5
o0
o2
n-1
v3676
n1
n2
o2
n100
o5
o0
v3679
o16
o5
v3678
n2
n2
o5
o0
o2
n-1
v3678
n1
n2
o2
n100
o5
o0
v3681
o16
o5
v3680
n2
n2
o5
o0
o2
n-1
v3680
n1
n2
o2
n100
o5
o0
v3683
o16
o5
v3682
n2
n2
o5
o0
o2
n-1
v3682
n1
n2
o2
n100
o5
o0
v3685
o16
o5
v3684
n2
n2
o5
o0
o2
n-1
v3684
n1
n2
o2
n100
o5
o0
v3687
o16
o5
v3686
n2
n2
o5
o0
o2
n-1
v3686
n1
n2
o2
n100
o5
o0
v3689
o16
o5
v3688
n2
n2
o5
o0
o2
n-1
v3688
n1
n2
o2
n100
o5
o0
v3691
o16
o5
v3690
n2
n2
o5
o0
o2
n-1
v3690
n1
n2
o2
n100
o5
o0
v3693
o16
o5
v3692
n2
n2
o5
o0
o2
n-1
v3692
n1
n2
o2
n100
o5
o0
v3695
o16
o5
v3694
n2
n2
o5
o0
o2
n-1
v3694
n1
n2
o2
n100
o5
o0
v3697
o16
o5
v3696
n2
n2
o5
o0
o2
n-1
v3696
n1
n2
o2
n100
o5
o0
v3699
o16
o5
v3698
n2
n2
o5
o0
o2
n-1
v3698
n1
n2
o2
n100
o5
o0
v3701
o16
o5
v3700
n2
n2
o5
o0
o2
n-1
v3700
n1
n2
o2
n100
o5
o0
v3703
o16
o5
v3702
n2
n2
o5
o0
o2
n-1
v3702
n1
n2
o2
n100
o5
o0
v3705
o16
o5
v3704
n2
n2
o5
o0
o2
n-1
v3704
n1
n2
o2
n100
o5
o0
v3707
o16
o5
v3706
n2
n2
o5
o0
o2
n-1
v3706
n1
n2
o2
n100
o5
o0
v3709
o16
o5
v3708
n2
n2
o5
o0
o2
n-1
v3708
n1
n2
o2
n100
o5
o0
v3711
o16
o5
v3710
n2
n2
o5
o0
o2
n-1
v3710
n1
n2
o2
n100
o5
o0
v3713
o16
o5
v3712
n2
n2
o5
o0
o2
n-1
v3712
n1
n2
o2
n100
o5
o0
v3715
o16
o5
v3714
n2
n2
o5
o0
o2
n-1
v3714
n1
n2
o2
n100
o5
o0
v3717
o16
o5
v3716
n2
n2
o5
o0
o2
n-1
v3716
n1
n2
o2
n100
o5
o0
v3719
o16
o5
v3718
n2
n2
o5
o0
o2
n-1
v3718
n1
n2
o2
n100
o5
o0
v3721
o16
o5
v3720
n2
n2
o5
o0
o2
n-1
v3720
n1
n2
o2
n100
o5
o0
v3723
o16
o5
v3722
n2
n2
o5
o0
o2
n-1
v3722
n1
n2
o2
n100
o5
o0
v3725
o16
o5
v3724
n2
n2
o5
o0
o2
n-1
v3724
n1
n2
o2
n100
o5
o0
v3727
o16
o5
v3726
n2
n2
o5
o0
o2
n-1
v3726
n1
n2
o2
n100
o5
o0
v3729
o16
o5
v3728
n2
n2
o5
o0
o2
n-1
v3728
n1
n2
o2
n100
o5
o0
v3731
o16
o5
v3730
n2
n2
o5
o0
o2
n-1
v3730
n1
n2
o2
n100
o5
o0
v3733
o16
o5
v3732
n2
n2
o5
o0
o2
n-1
v3732
n1
n2
o2
n100
o5
o0
v3735
o16
o5
v3734
n2
n2
o5
o0
o2
n-1
v3734
n1
n2
o2
n100
o5
o0
v3737
o16
o5
v3736
n2
n2
o5
o0
o2
n-1
v3736
n1
n2
o2
n100
o5
o0
v3739
o16
o5
v3738
n2
n2
o5
o0
o2
n-1
v3738
n1
n2
o2
n100
o5
o0
v3741
o16
o5
v3740
n2
n2
o5
o0
o2
n-1
v3740
n1
n2
o2
n100
o5
o0
v3743
o16
o5
v3742
n2
n2
o5
o0
o2
n-1
v3742
n1
n2
o2
n100
o5
o0
v3745
o16
o5
v3744
n2
n2
o5
o0
o2
n-1
v3744
n1
n2
o2
n100
o5
o0
v3747
o16
o5
v3746
n2
n2
o5
o0
o2
n-1
v3746
n1
n2
o2
n100
o5
o0
v3749
o16
o5
v3748
n2
n2
o5
o0
o2
n-1
v3748
n1
n2
o2
n100
o5
o0
v3751
o16
o5
v3750
n2
n2
o5
o0
o2
n-1
v3750
n1
n2
o2
n100
o5
o0
v3753
o16
o5
v3752
n2
n2
o5
o0
o2
n-1
v3752
n1
n2
o2
n100
o5
o0
v3755
o16
o5
v3754
n2
n2
o5
o0
o2
n-1
v3754
n1
n2
o2
n100
o5
o0
v3757
o16
o5
v3756
n2
n2
o5
o0
o2
n-1
v3756
n1
n2
o2
n100
o5
o0
v3759
o16
o5
v3758
n2
n2
o5
o0
o2
n-1
v3758
n1
n2
o2
n100
o5
o0
v3761
o16
o5
v3760
n2
n2
o5
o0
o2
n-1
v3760
n1
n2
o2
n100
o5
o0
v3763
o16
o5
v3762
n2
n2
o5
o0
o2
n-1
v3762
n1
n2
o2
n100
o5
o0
v3765
o16
o5
v3764
n2
n2
o5
o0
o2
n-1
v3764
n1
n2
o2
n100
o5
o0
v3767
o16
o5
v3766
n2
n2
o5
o0
o2
n-1
v3766
n1
n2
o2
n100
o5
o0
v3769
o16
o5
v3768
n2
n2
o5
o0
o2
n-1
v3768
n1
n2
o2
n100
o5
o0
v3771
o16
o5
v3770
n2
n2
o5
o0
o2
n-1
v3770
n1
n2
o2
n100
o5
o0
v3773
o16
o5
v3772
n2
n2
o5
o0
o2
n-1
v3772
n1
n2
o2
n100
o5
o0
v3775
o16
o5
v3774
n2
n2
o5
o0
o2
n-1
v3774
n1
n2
o2
n100
o5
o0
v3777
o16
o5
v3776
n2
n2
o5
o0
o2
n-1
v3776
n1
n2
o2
n100
o5
o0
v3779
o16
o5
v3778
n2
n2
o5
o0
o2
n-1
v3778
n1
n2
o2
n100
o5
o0
v3781
o16
o5
v3780
n2
n2
o5
o0
o2
n-1
v3780
n1
n2
o2
n100
o5
o0
v3783
o16
o5
v3782
n2
n2
o5
o0
o2
n-1
v3782
n1
n2
o2
n100
o5
o0
v3785
o16
o5
v3784
n2
n2
o5
o0
o2
n-1
v3784
n1
n2
o2
n100
o5
o0
v3787
o16
o5
v3786
n2
n2
o5
o0
o2
n-1
v3786
n1
n2
o2
n100
o5
o0
v3789
o16
o5
v3788
n2
n2
o5
o0
o2
n-1
v3788
n1
n2
o2
n100
o5
o0
v3791
o16
o5
v3790
n2
n2
o5
o0
o2
n-1
v3790
n1
n2
o2
n100
o5
o0
v3793
o16
o5
v3792
n2
n2
o5
o0
o2
n-1
v3792
n1
n2
o2
n100
o5
o0
v3795
o16
o5
v3794
n2
n2
o5
o0
o2
n-1
v3794
n1
n2
o2
n100
o5
o0
v3797
o16
o5
v3796
n2
n2
o5
o0
o2
n-1
v3796
n1
n2
o2
n100
o5
o0
v3799
o16
o5
v3798
n2
n2
o5
o0
o2
n-1
v3798
n1
n2
o2
n100
o5
o0
v3801
o16
o5
v3800
n2
n2
o5
o0
o2
n-1
v3800
n1
n2
o2
n100
o5
o0
v3803
o16
o5
v3802
n2
n2
o5
o0
o2
n-1
v3802
n1
n2
o2
n100
o5
o0
v3805
o16
o5
v3804
n2
n2
o5
o0
o2
n-1
v3804
n1
n2
o2
n100
o5
o0
v3807
o16
o5
v3806
n2
n2
o5
o0
o2
n-1
v3806
n1
n2
o2
n100
o5
o0
v3809
o16
o5
v3808
n2
n2
o5
o0
o2
n-1
v3808
n1
n2
o2
n100
o5
o0
v3811
o16
o5
v3810
n2
n2
o5
o0
o2
n-1
v3810
n1
n2
o2
n100
o5
o0
v3813
o16
o5
v3812
n2
n2
o5
o0
o2
n-1
v3812
n1
n2
o2
n100
o5
o0
v3815
o16
o5
v3814
n2
n2
o5
o0
o2
n-1
v3814
n1
n2
o2
n100
o5
o0
v3817
o16
o5
v3816
n2
n2
o5
o0
o2
n-1
v3816
n1
n2
o2
n100
o5
o0
v3819
o16
o5
v3818
n2
n2
o5
o0
o2
n-1
v3818
n1
n2
o2
n100
o5
o0
v3821
o16
o5
v3820
n2
n2
o5
o0
o2
n-1
v3820
n1
n2
o2
n100
o5
o0
v3823
o16
o5
v3822
n2
n2
o5
o0
o2
n-1
v3822
n1
n2
o2
n100
o5
o0
v3825
o16
o5
v3824
n2
n2
o5
o0
o2
n-1
v3824
n1
n2
o2
n100
o5
o0
v3827
o16
o5
v3826
n2
n2
o5
o0
o2
n-1
v3826
n1
n2
o2
n100
o5
o0
v3829
o16
o5
v3828
n2
n2
o5
o0
o2
n-1
v3828
n1
n2
o2
n100
o5
o0
v3831
o16
o5
v3830
n2
n2
o5
o0
o2
n-1
v3830
n1
n2
o2
n100
o5
o0
v3833
o16
o5
v3832
n2
n2
o5
o0
o2
n-1
v3832
n1
n2
o2
n100
o5
o0
v3835
o16
o5
v3834
n2
n2
o5
o0
o2
n-1
v3834
n1
n2
o2
n100
o5
o0
v3837
o16
o5
v3836
n2
n2
o5
o0
o2
n-1
v3836
n1
n2
o2
n100
o5
o0
v3839
o16
o5
v3838
n2
n2
o5
o0
o2
n-1
v3838
n1
n2
o2
n100
o5
o0
v3841
o16
o5
v3840
n2
n2
o5
o0
o2
n-1
v3840
n1
n2
o2
n100
o5
o0
v3843
o16
o5
v3842
n2
n2
o5
o0
o2
n-1
v3842
n1
n2
o2
n100
o5
o0
v3845
o16
o5
v3844
n2
n2
o5
o0
o2
n-1
v3844
n1
n2
o2
n100
o5
o0
v3847
o16
o5
v3846
n2
n2
o5
o0
o2
n-1
v3846
n1
n2
o2
n100
o5
o0
v3849
o16
o5
v3848
n2
n2
o5
o0
o2
n-1
v3848
n1
n2
o2
n100
o5
o0
v3851
o16
o5
v3850
n2
n2
o5
o0
o2
n-1
v3850
n1
n2
o2
n100
o5
o0
v3853
o16
o5
v3852
n2
n2
o5
o0
o2
n-1
v3852
n1
n2
o2
n100
o5
o0
v3855
o16
o5
v3854
n2
n2
o5
o0
o2
n-1
v3854
n1
n2
o2
n100
o5
o0
v3857
o16
o5
v3856
n2
n2
o5
o0
o2
n-1
v3856
n1
n2
o2
n100
o5
o0
v3859
o16
o5
v3858
n2
n2
o5
o0
o2
n-1
v3858
n1
n2
o2
n100
o5
o0
v3861
o16
o5
v3860
n2
n2
o5
o0
o2
n-1
v3860
n1
n2
o2
n100
o5
o0
v3863
o16
o5
v3862
n2
n2
o5
o0
o2
n-1
v3862
n1
n2
o2
n100
o5
o0
v3865
o16
o5
v3864
n2
n2
o5
o0
o2
n-1
v3864
n1
n2
o2
n100
o5
o0
v3867
o16
o5
v3866
n2
n2
o5
o0
o2
n-1
v3866
n1
n2
o2
n100
o5
o0
v3869
o16
o5
v3868
n2
n2
o5
o0
o2
n-1
v3868
n1
n2
o2
n100
o5
o0
v3871
o16
o5
v3870
n2
n2
o5
o0
o2
n-1
v3870
n1
n2
o2
n100
o5
o0
v3873
o16
o5
v3872
n2
n2
o5
o0
o2
n-1
v3872
n1
n2
o2
n100
o5
o0
v3875
o16
o5
v3874
n2
n2
o5
o0
o2
n-1
v3874
n1
n2
o2
n100
o5
o0
v3877
o16
o5
v3876
n2
n2
o5
o0
o2
n-1
v3876
n1
n2
o2
n100
o5
o0
v3879
o16
o5
v3878
n2
n2
o5
o0
o2
n-1
v3878
n1
n2
o2
n100
o5
o0
v3881
o16
o5
v3880
n2
n2
o5
o0
o2
n-1
v3880
n1
n2
o2
n100
o5
o0
v3883
o16
o5
v3882
n2
n2
o5
o0
o2
n-1
v3882
n1
n2
o2
n100
o5
o0
v3885
o16
o5
v3884
n2
n2
o5
o0
o2
n-1
v3884
n1
n2
o2
n100
o5
o0
v3887
o16
o5
v3886
n2
n2
o5
o0
o2
n-1
v3886
n1
n2
o2
n100
o5
o0
v3889
o16
o5
v3888
n2
n2
o5
o0
o2
n-1
v3888
n1
n2
o2
n100
o5
o0
v3891
o16
o5
v3890
n2
n2
o5
o0
o2
n-1
v3890
n1
n2
o2
n100
o5
o0
v3893
o16
o5
v3892
n2
n2
o5
o0
o2
n-1
v3892
n1
n2
o2
n100
o5
o0
v3895
o16
o5
v3894
n2
n2
o5
o0
o2
n-1
v3894
n1
n2
o2
n100
o5
o0
v3897
o16
o5
v3896
n2
n2
o5
o0
o2
n-1
v3896
n1
n2
o2
n100
o5
o0
v3899
o16
o5
v3898
n2
n2
o5
o0
o2
n-1
v3898
n1
n2
o2
n100
o5
o0
v3901
o16
o5
v3900
n2
n2
o5
o0
o2
n-1
v3900
n1
n2
o2
n100
o5
o0
v3903
o16
o5
v3902
n2
n2
o5
o0
o2
n-1
v3902
n1
n2
o2
n100
o5
o0
v3905
o16
o5
v3904
n2
n2
o5
o0
o2
n-1
v3904
n1
n2
o2
n100
o5
o0
v3907
o16
o5
v3906
n2
n2
o5
o0
o2
n-1
v3906
n1
n2
o2
n100
o5
o0
v3909
o16
o5
v3908
n2
n2
o5
o0
o2
n-1
v3908
n1
n2
o2
n100
o5
o0
v3911
o16
o5
v3910
n2
n2
o5
o0
o2
n-1
v3910
n1
n2
o2
n100
o5
o0
v3913
o16
o5
v3912
n2
n2
o5
o0
o2
n-1
v3912
n1
n2
o2
n100
o5
o0
v3915
o16
o5
v3914
n2
n2
o5
o0
o2
n-1
v3914
n1
n2
o2
n100
o5
o0
v3917
o16
o5
v3916
n2
n2
o5
o0
o2
n-1
v3916
n1
n2
o2
n100
o5
o0
v3919
o16
o5
v3918
n2
n2
o5
o0
o2
n-1
v3918
n1
n2
o2
n100
o5
o0
v3921
o16
o5
v3920
n2
n2
o5
o0
o2
n-1
v3920
n1
n2
o2
n100
o5
o0
v3923
o16
o5
v3922
n2
n2
o5
o0
o2
n-1
v3922
n1
n2
o2
n100
o5
o0
v3925
o16
o5
v3924
n2
n2
o5
o0
o2
n-1
v3924
n1
n2
o2
n100
o5
o0
v3927
o16
o5
v3926
n2
n2
o5
o0
o2
n-1
v3926
n1
n2
o2
n100
o5
o0
v3929
o16
o5
v3928
n2
n2
o5
o0
o2
n-1
v3928
n1
n2
o2
n100
o5
o0
v3931
o16
o5
v3930
n2
n2
o5
o0
o2
n-1
v3930
n1
n2
o2
n100
o5
o0
v3933
o16
o5
v3932
n2
n2
o5
o0
o2
n-1
v3932
n1
n2
o2
n100
o5
o0
v3935
o16
o5
v3934
n2
n2
o5
o0
o2
n-1
v3934
n1
n2
o2
n100
o5
o0
v3937
o16
o5
v3936
n2
n2
o5
o0
o2
n-1
v3936
n1
n2
o2
n100
o5
o0
v3939
o16
o5
v3938
n2
n2
o5
o0
o2
n-1
v3938
n1
n2
o2
n100
o5
o0
v3941
o16
o5
v3940
n2
n2
o5
o0
o2
n-1
v3940
n1
n2
o2
n100
o5
o0
v3943
o16
o5
v3942
n2
n2
o5
o0
o2
n-1
v3942
n1
n2
o2
n100
o5
o0
v3945
o16
o5
v3944
n2
n2
o5
o0
o2
n-1
v3944
n1
n2
o2
n100
o5
o0
v3947
o16
o5
v3946
n2
n2
o5
o0
o2
n-1
v3946
n1
n2
o2
n100
o5
o0
v3949
o16
o5
v3948
n2
n2
o5
o0
o2
n-1
v3948
n1
n2
o2
n100
o5
o0
v3951
o16
o5
v3950
n2
n2
o5
o0
o2
n-1
v3950
n1
n2
o2
n100
o5
o0
v3953
o16
o5
v3952
n2
n2
o5
o0
o2
n-1
v3952
n1
n2
o2
n100
o5
o0
v3955
o16
o5
v3954
n2
n2
o5
o0
o2
n-1
v3954
n1
n2
o2
n100
o5
o0
v3957
o16
o5
v3956
n2
n2
o5
o0
o2
n-1
v3956
n1
n2
o2
n100
o5
o0
v3959
o16
o5
v3958
n2
n2
o5
o0
o2
n-1
v3958
n1
n2
o2
n100
o5
o0
v3961
o16
o5
v3960
n2
n2
o5
o0
o2
n-1
v3960
n1
n2
o2
n100
o5
o0
v3963
o16
o5
v3962
n2
n2
o5
o0
o2
n-1
v3962
n1
n2
o2
n100
o5
o0
v3965
o16
o5
v3964
n2
n2
o5
o0
o2
n-1
v3964
n1
n2
o2
n100
o5
o0
v3967
o16
o5
v3966
n2
n2
o5
o0
o2
n-1
v3966
n1
n2
o2
n100
o5
o0
v3969
o16
o5
v3968
n2
n2
o5
o0
o2
n-1
v3968
n1
n2
o2
n100
o5
o0
v3971
o16
o5
v3970
n2
n2
o5
o0
o2
n-1
v3970
n1
n2
o2
n100
o5
o0
v3973
o16
o5
v3972
n2
n2
o5
o0
o2
n-1
v3972
n1
n2
o2
n100
o5
o0
v3975
o16
o5
v3974
n2
n2
o5
o0
o2
n-1
v3974
n1
n2
o2
n100
o5
o0
v3977
o16
o5
v3976
n2
n2
o5
o0
o2
n-1
v3976
n1
n2
o2
n100
o5
o0
v3979
o16
o5
v3978
n2
n2
o5
o0
o2
n-1
v3978
n1
n2
o2
n100
o5
o0
v3981
o16
o5
v3980
n2
n2
o5
o0
o2
n-1
v3980
n1
n2
o2
n100
o5
o0
v3983
o16
o5
v3982
n2
n2
o5
o0
o2
n-1
v3982
n1
n2
o2
n100
o5
o0
v3985
o16
o5
v3984
n2
n2
o5
o0
o2
n-1
v3984
n1
n2
o2
n100
o5
o0
v3987
o16
o5
v3986
n2
n2
o5
o0
o2
n-1
v3986
n1
n2
o2
n100
o5
o0
v3989
o16
o5
v3988
n2
n2
o5
o0
o2
n-1
v3988
n1
n2
o2
n100
o5
o0
v3991
o16
o5
v3990
n2
n2
o5
o0
o2
n-1
v3990
n1
n2
o2
n100
o5
o0
v3993
o16
o5
v3992
n2
n2
o5
o0
o2
n-1
v3992
n1
n2
o2
n100
o5
o0
v3995
o16
o5
v3994
n2
n2
o5
o0
o2
n-1
v3994
n1
n2
o2
n100
o5
o0
v3997
o16
o5
v3996
n2
n2
o5
o0
o2
n-1
v3996
n1
n2
o2
n100
o5
o0
v3999
o16
o5
v3998
n2
n2
o5
o0
o2
n-1
v3998
n1
n2
o2
n100
o5
o0
v4001
o16
o5
v4000
n2
n2
o5
o0
o2
n-1
v4000
n1
n2
o2
n100
o5
o0
v4003
o16
o5
v4002
n2
n2
o5
o0
o2
n-1
v4002
n1
n2
o2
n100
o5
o0
v4005
o16
o5
v4004
n2
n2
o5
o0
o2
n-1
v4004
n1
n2
o2
n100
o5
o0
v4007
o16
o5
v4006
n2
n2
o5
o0
o2
n-1
v4006
n1
n2
o2
n100
o5
o0
v4009
o16
o5
v4008
n2
n2
o5
o0
o2
n-1
v4008
n1
n2
o2
n100
o5
o0
v4011
o16
o5
v4010
n2
n2
o5
o0
o2
n-1
v4010
n1
n2
o2
n100
o5
o0
v4013
o16
o5
v4012
n2
n2
o5
o0
o2
n-1
v4012
n1
n2
o2
n100
o5
o0
v4015
o16
o5
v4014
n2
n2
o5
o0
o2
n-1
v4014
n1
n2
o2
n100
o5
o0
v4017
o16
o5
v4016
n2
n2
o5
o0
o2
n-1
v4016
n1
n2
o2
n100
o5
o0
v4019
o16
o5
v4018
n2
n2
o5
o0
o2
n-1
v4018
n1
n2
o2
n100
o5
o0
v4021
o16
o5
v4020
n2
n2
o5
o0
o2
n-1
v4020
n1
n2
o2
n100
o5
o0
v4023
o16
o5
v4022
n2
n2
o5
o0
o2
n-1
v4022
n1
n2
o2
n100
o5
o0
v4025
o16
o5
v4024
n2
n2
o5
o0
o2
n-1
v4024
n1
n2
o2
n100
o5
o0
v4027
o16
o5
v4026
n2
n2
o5
o0
o2
n-1
v4026
n1
n2
o2
n100
o5
o0
v4029
o16
o5
v4028
n2
n2
o5
o0
o2
n-1
v4028
n1
n2
o2
n100
o5
o0
v4031
o16
o5
v4030
n2
n2
o5
o0
o2
n-1
v4030
n1
n2
o2
n100
o5
o0
v4033
o16
o5
v4032
n2
n2
o5
o0
o2
n-1
v4032
n1
n2
o2
n100
o5
o0
v4035
o16
o5
v4034
n2
n2
o5
o0
o2
n-1
v4034
n1
n2
o2
n100
o5
o0
v4037
o16
o5
v4036
n2
n2
o5
o0
o2
n-1
v4036
n1
n2
o2
n100
o5
o0
v4039
o16
o5
v4038
n2
n2
o5
o0
o2
n-1
v4038
n1
n2
o2
n100
o5
o0
v4041
o16
o5
v4040
n2
n2
o5
o0
o2
n-1
v4040
n1
n2
o2
n100
o5
o0
v4043
o16
o5
v4042
n2
n2
o5
o0
o2
n-1
v4042
n1
n2
o2
n100
o5
o0
v4045
o16
o5
v4044
n2
n2
o5
o0
o2
n-1
v4044
n1
n2
o2
n100
o5
o0
v4047
o16
o5
v4046
n2
n2
o5
o0
o2
n-1
v4046
n1
n2
o2
n100
o5
o0
v4049
o16
o5
v4048
n2
n2
o5
o0
o2
n-1
v4048
n1
n2
o2
n100
o5
o0
v4051
o16
o5
v4050
n2
n2
o5
o0
o2
n-1
v4050
n1
n2
o2
n100
o5
o0
v4053
o16
o5
v4052
n2
n2
o5
o0
o2
n-1
v4052
n1
n2
o2
n100
o5
o0
v4055
o16
o5
v4054
n2
n2
o5
o0
o2
n-1
v4054
n1
n2
o2
n100
o5
o0
v4057
o16
o5
v4056
n2
n2
o5
o0
o2
n-1
v4056
n1
n2
o2
n100
o5
o0
v4059
o16
o5
v4058
n2
n2
o5
o0
o2
n-1
v4058
n1
n2
o2
n100
o5
o0
v4061
o16
o5
v4060
n2
n2
o5
o0
o2
n-1
v4060
n1
n2
o2
n100
o5
o0
v4063
o16
o5
v4062
n2
n2
o5
o0
o2
n-1
v4062
n1
n2
o2
n100
o5
o0
v4065
o16
o5
v4064
n2
n2
o5
o0
o2
n-1
v4064
n1
n2
o2
n100
o5
o0
v4067
o16
o5
v4066
n2
n2
o5
o0
o2
n-1
v4066
n1
n2
o2
n100
o5
o0
v4069
o16
o5
v4068
n2
n2
o5
o0
o2
n-1
v4068
n1
n2
o2
n100
o5
o0
v4071
o16
o5
v4070
n2
n2
o5
o0
o2
n-1
v4070
n1
n2
o2
n100
o5
o0
v4073
o16
o5
v4072
n2
n2
o5
o0
o2
n-1
v4072
n1
n2
o2
n100
o5
o0
v4075
o16
o5
v4074
n2
n2
o5
o0
o2
n-1
v4074
n1
n2
o2
n100
o5
o0
v4077
o16
o5
v4076
n2
n2
o5
o0
o2
n-1
v4076
n1
n2
o2
n100
o5
o0
v4079
o16
o5
v4078
n2
n2
o5
o0
o2
n-1
v4078
n1
n2
o2
n100
o5
o0
v4081
o16
o5
v4080
n2
n2
o5
o0
o2
n-1
v4080
n1
n2
o2
n100
o5
o0
v4083
o16
o5
v4082
n2
n2
o5
o0
o2
n-1
v4082
n1
n2
o2
n100
o5
o0
v4085
o16
o5
v4084
n2
n2
o5
o0
o2
n-1
v4084
n1
n2
o2
n100
o5
o0
v4087
o16
o5
v4086
n2
n2
o5
o0
o2
n-1
v4086
n1
n2
o2
n100
o5
o0
v4089
o16
o5
v4088
n2
n2
o5
o0
o2
n-1
v4088
n1
n2
o2
n100
o5
o0
v4091
o16
o5
v4090
n2
n2
o5
o0
o2
n-1
v4090
n1
n2
o2
n100
o5
o0
v4093
o16
o5
v4092
n2
n2
o5
o0
o2
n-1
v4092
n1
n2
o2
n100
o5
o0
v4095
o16
o5
v4094
n2
n2
o5
o0
o2
n-1
v4094
n1
n2
o2
n100
o5
o0
v4097
o16
o5
v4096
n2
n2
o5
o0
o2
n-1
v4096
n1
n2
o2
n100
o5
o0
v4099
o16
o5
v4098
n2
n2
o5
o0
o2
n-1
v4098
n1
n2
o2
n100
o5
o0
v4101
o16
o5
v4100
n2
n2
o5
o0
o2
n-1
v4100
n1
n2
o2
n100
o5
o0
v4103
o16
o5
v4102
n2
n2
o5
o0
o2
n-1
v4102
n1
n2
o2
n100
o5
o0
v4105
o16
o5
v4104
n2
n2
o5
o0
o2
n-1
v4104
n1
n2
o2
n100
o5
o0
v4107
o16
o5
v4106
n2
n2
o5
o0
o2
n-1
v4106
n1
n2
o2
n100
o5
o0
v4109
o16
o5
v4108
n2
n2
o5
o0
o2
n-1
v4108
n1
n2
o2
n100
o5
o0
v4111
o16
o5
v4110
n2
n2
o5
o0
o2
n-1
v4110
n1
n2
o2
n100
o5
o0
v4113
o16
o5
v4112
n2
n2
o5
o0
o2
n-1
v4112
n1
n2
o2
n100
o5
o0
v4115
o16
o5
v4114
n2
n2
o5
o0
o2
n-1
v4114
n1
n2
o2
n100
o5
o0
v4117
o16
o5
v4116
n2
n2
o5
o0
o2
n-1
v4116
n1
n2
o2
n100
o5
o0
v4119
o16
o5
v4118
n2
n2
o5
o0
o2
n-1
v4118
n1
n2
o2
n100
o5
o0
v4121
o16
o5
v4120
n2
n2
o5
o0
o2
n-1
v4120
n1
n2
o2
n100
o5
o0
v4123
o16
o5
v4122
n2
n2
o5
o0
o2
n-1
v4122
n1
n2
o2
n100
o5
o0
v4125
o16
o5
v4124
n2
n2
o5
o0
o2
n-1
v4124
n1
n2
o2
n100
o5
o0
v4127
o16
o5
v4126
n2
n2
o5
o0
o2
n-1
v4126
n1
n2
o2
n100
o5
o0
v4129
o16
o5
v4128
n2
n2
o5
o0
o2
n-1
v4128
n1
n2
o2
n100
o5
o0
v4131
o16
o5
v4130
n2
n2
o5
o0
o2
n-1
v4130
n1
n2
o2
n100
o5
o0
v4133
o16
o5
v4132
n2
n2
o5
o0
o2
n-1
v4132
n1
n2
o2
n100
o5
o0
v4135
o16
o5
v4134
n2
n2
o5
o0
o2
n-1
v4134
n1
n2
o2
n100
o5
o0
v4137
o16
o5
v4136
n2
n2
o5
o0
o2
n-1
v4136
n1
n2
o2
n100
o5
o0
v4139
o16
o5
v4138
n2
n2
o5
o0
o2
n-1
v4138
n1
n2
o2
n100
o5
o0
v4141
o16
o5
v4140
n2
n2
o5
o0
o2
n-1
v4140
n1
n2
o2
n100
o5
o0
v4143
o16
o5
v4142
n2
n2
o5
o0
o2
n-1
v4142
n1
n2
o2
n100
o5
o0
v4145
o16
o5
v4144
n2
n2
o5
o0
o2
n-1
v4144
n1
n2
o2
n100
o5
o0
v4147
o16
o5
v4146
n2
n2
o5
o0
o2
n-1
v4146
n1
n2
o2
n100
o5
o0
v4149
o16
o5
v4148
n2
n2
o5
o0
o2
n-1
v4148
n1
n2
o2
n100
o5
o0
v4151
o16
o5
v4150
n2
n2
o5
o0
o2
n-1
v4150
n1
n2
o2
n100
o5
o0
v4153
o16
o5
v4152
n2
n2
o5
o0
o2
n-1
v4152
n1
n2
o2
n100
o5
o0
v4155
o16
o5
v4154
n2
n2
o5
o0
o2
n-1
v4154
n1
n2
o2
n100
o5
o0
v4157
o16
o5
v4156
n2
n2
o5
o0
o2
n-1
v4156
n1
n2
o2
n100
o5
o0
v4159
o16
o5
v4158
n2
n2
o5
o0
o2
n-1
v4158
n1
n2
o2
n100
o5
o0
v4161
o16
o5
v4160
n2
n2
o5
o0
o2
n-1
v4160
n1
n2
o2
n100
o5
o0
v4163
o16
o5
v4162
n2
n2
o5
o0
o2
n-1
v4162
n1
n2
o2
n100
o5
o0
v4165
o16
o5
v4164
n2
n2
o5
o0
o2
n-1
v4164
n1
n2
o2
n100
o5
o0
v4167
o16
o5
v4166
n2
n2
o5
o0
o2
n-1
v4166
n1
n2
o2
n100
o5
o0
v4169
o16
o5
v4168
n2
n2
o5
o0
o2
n-1
v4168
n1
n2
o2
n100
o5
o0
v4171
o16
o5
v4170
n2
n2
o5
o0
o2
n-1
v4170
n1
n2
o2
n100
o5
o0
v4173
o16
o5
v4172
n2
n2
o5
o0
o2
n-1
v4172
n1
n2
o2
n100
o5
o0
v4175
o16
o5
v4174
n2
n2
o5
o0
o2
n-1
v4174
n1
n2
o2
n100
o5
o0
v4177
o16
o5
v4176
n2
n2
o5
o0
o2
n-1
v4176
n1
n2
o2
n100
o5
o0
v4179
o16
o5
v4178
n2
n2
o5
o0
o2
n-1
v4178
n1
n2
o2
n100
o5
o0
v4181
o16
o5
v4180
n2
n2
o5
o0
o2
n-1
v4180
n1
n2
o2
n100
o5
o0
v4183
o16
o5
v4182
n2
n2
o5
o0
o2
n-1
v4182
n1
n2
o2
n100
o5
o0
v4185
o16
o5
v4184
n2
n2
o5
o0
o2
n-1
v4184
n1
n2
o2
n100
o5
o0
v4187
o16
o5
v4186
n2
n2
o5
o0
o2
n-1
v4186
n1
n2
o2
n100
o5
o0
v4189
o16
o5
v4188
n2
n2
o5
o0
o2
n-1
v4188
n1
n2
o2
n100
o5
o0
v4191
o16
o5
v4190
n2
n2
o5
o0
o2
n-1
v4190
n1
n2
o2
n100
o5
o0
v4193
o16
o5
v4192
n2
n2
o5
o0
o2
n-1
v4192
n1
n2
o2
n100
o5
o0
v4195
o16
o5
v4194
n2
n2
o5
o0
o2
n-1
v4194
n1
n2
o2
n100
o5
o0
v4197
o16
o5
v4196
n2
n2
o5
o0
o2
n-1
v4196
n1
n2
o2
n100
o5
o0
v4199
o16
o5
v4198
n2
n2
o5
o0
o2
n-1
v4198
n1
n2
o2
n100
o5
o0
v4201
o16
o5
v4200
n2
n2
o5
o0
o2
n-1
v4200
n1
n2
o2
n100
o5
o0
v4203
o16
o5
v4202
n2
n2
o5
o0
o2
n-1
v4202
n1
n2
o2
n100
o5
o0
v4205
o16
o5
v4204
n2
n2
o5
o0
o2
n-1
v4204
n1
n2
o2
n100
o5
o0
v4207
o16
o5
v4206
n2
n2
o5
o0
o2
n-1
v4206
n1
n2
o2
n100
o5
o0
v4209
o16
o5
v4208
n2
n2
o5
o0
o2
n-1
v4208
n1
n2
o2
n100
o5
o0
v4211
o16
o5
v4210
n2
n2
o5
o0
o2
n-1
v4210
n1
n2
o2
n100
o5
o0
v4213
o16
o5
v4212
n2
n2
o5
o0
o2
n-1
v4212
n1
n2
o2
n100
o5
o0
v4215
o16
o5
v4214
n2
n2
o5
o0
o2
n-1
v4214
n1
n2
o2
n100
o5
o0
v4217
o16
o5
v4216
n2
n2
o5
o0
o2
n-1
v4216
n1
n2
o2
n100
o5
o0
v4219
o16
o5
v4218
n2
n2
o5
o0
o2
n-1
v4218
n1
n2
o2
n100
o5
o0
v4221
o16
o5
v4220
n2
n2
o5
o0
o2
n-1
v4220
n1
n2
o2
n100
o5
o0
v4223
o16
o5
v4222
n2
n2
o5
o0
o2
n-1
v4222
n1
n2
o2
n100
o5
o0
v4225
o16
o5
v4224
n2
n2
o5
o0
o2
n-1
v4224
n1
n2
o2
n100
o5
o0
v4227
o16
o5
v4226
n2
n2
o5
o0
o2
n-1
v4226
n1
n2
o2
n100
o5
o0
v4229
o16
o5
v4228
n2
n2
o5
o0
o2
n-1
v4228
n1
n2
o2
n100
o5
o0
v4231
o16
o5
v4230
n2
n2
o5
o0
o2
n-1
v4230
n1
n2
o2
n100
o5
o0
v4233
o16
o5
v4232
n2
n2
o5
o0
o2
n-1
v4232
n1
n2
o2
n100
o5
o0
v4235
o16
o5
v4234
n2
n2
o5
o0
o2
n-1
v4234
n1
n2
o2
n100
o5
o0
v4237
o16
o5
v4236
n2
n2
o5
o0
o2
n-1
v4236
n1
n2
o2
n100
o5
o0
v4239
o16
o5
v4238
n2
n2
o5
o0
o2
n-1
v4238
n1
n2
o2
n100
o5
o0
v4241
o16
o5
v4240
n2
n2
o5
o0
o2
n-1
v4240
n1
n2
o2
n100
o5
o0
v4243
o16
o5
v4242
n2
n2
o5
o0
o2
n-1
v4242
n1
n2
o2
n100
o5
o0
v4245
o16
o5
v4244
n2
n2
o5
o0
o2
n-1
v4244
n1
n2
o2
n100
o5
o0
v4247
o16
o5
v4246
n2
n2
o5
o0
o2
n-1
v4246
n1
n2
o2
n100
o5
o0
v4249
o16
o5
v4248
n2
n2
o5
o0
o2
n-1
v4248
n1
n2
o2
n100
o5
o0
v4251
o16
o5
v4250
n2
n2
o5
o0
o2
n-1
v4250
n1
n2
o2
n100
o5
o0
v4253
o16
o5
v4252
n2
n2
o5
o0
o2
n-1
v4252
n1
n2
o2
n100
o5
o0
v4255
o16
o5
v4254
n2
n2
o5
o0
o2
n-1
v4254
n1
n2
o2
n100
o5
o0
v4257
o16
o5
v4256
n2
n2
o5
o0
o2
n-1
v4256
n1
n2
o2
n100
o5
o0
v4259
o16
o5
v4258
n2
n2
o5
o0
o2
n-1
v4258
n1
n2
o2
n100
o5
o0
v4261
o16
o5
v4260
n2
n2
o5
o0
o2
n-1
v4260
n1
n2
o2
n100
o5
o0
v4263
o16
o5
v4262
n2
n2
o5
o0
o2
n-1
v4262
n1
n2
o2
n100
o5
o0
v4265
o16
o5
v4264
n2
n2
o5
o0
o2
n-1
v4264
n1
n2
o2
n100
o5
o0
v4267
o16
o5
v4266
n2
n2
o5
o0
o2
n-1
v4266
n1
n2
o2
n100
o5
o0
v4269
o16
o5
v4268
n2
n2
o5
o0
o2
n-1
v4268
n1
n2
o2
n100
o5
o0
v4271
o16
o5
v4270
n2
n2
o5
o0
o2
n-1
v4270
n1
n2
o2
n100
o5
o0
v4273
o16
o5
v4272
n2
n2
o5
o0
o2
n-1
v4272
n1
n2
o2
n100
o5
o0
v4275
o16
o5
v4274
n2
n2
o5
o0
o2
n-1
v4274
n1
n2
o2
n100
o5
o0
v4277
o16
o5
v4276
n2
n2
o5
o0
o2
n-1
v4276
n1
n2
o2
n100
o5
o0
v4279
o16
o5
v4278
n2
n2
o5
o0
o2
n-1
v4278
n1
n2
o2
n100
o5
o0
v4281
o16
o5
v4280
n2
n2
o5
o0
o2
n-1
v4280
n1
n2
o2
n100
o5
o0
v4283
o16
o5
v4282
n2
n2
o5
o0
o2
n-1
v4282
n1
n2
o2
n100
o5
o0
v4285
o16
o5
v4284
n2
n2
o5
o0
o2
n-1
v4284
n1
n2
o2
n100
o5
o0
v4287
o16
o5
v4286
n2
n2
o5
o0
o2
n-1
v4286
n1
n2
o2
n100
o5
o0
v4289
o16
o5
v4288
n2
n2
o5
o0
o2
n-1
v4288
n1
n2
o2
n100
o5
o0
v4291
o16
o5
v4290
n2
n2
o5
o0
o2
n-1
v4290
n1
n2
o2
n100
o5
o0
v4293
o16
o5
v4292
n2
n2
o5
o0
o2
n-1
v4292
n1
n2
o2
n100
o5
o0
v4295
o16
o5
v4294
n2
n2
o5
o0
o2
n-1
v4294
n1
n2
o2
n100
o5
o0
v4297
o16
o5
v4296
n2
n2
o5
o0
o2
n-1
v4296
n1
n2
o2
n100
o5
o0
v4299
o16
o5
v4298
n2
n2
o5
o0
o2
n-1
v4298
n1
n2
o2
n100
o5
o0
v4301
o16
o5
v4300
n2
n2
o5
o0
o2
n-1
v4300
n1
n2
o2
n100
o5
o0
v4303
o16
o5
v4302
n2
n2
o5
o0
o2
n-1
v4302
n1
n2
o2
n100
o5
o0
v4305
o16
o5
v4304
n2
n2
o5
o0
o2
n-1
v4304
n1
n2
o2
n100
o5
o0
v4307
o16
o5
v4306
n2
n2
o5
o0
o2
n-1
v4306
n1
n2
o2
n100
o5
o0
v4309
o16
o5
v4308
n2
n2
o5
o0
o2
n-1
v4308
n1
n2
o2
n100
o5
o0
v4311
o16
o5
v4310
n2
n2
o5
o0
o2
n-1
v4310
n1
n2
o2
n100
o5
o0
v4313
o16
o5
v4312
n2
n2
o5
o0
o2
n-1
v4312
n1
n2
o2
n100
o5
o0
v4315
o16
o5
v4314
n2
n2
o5
o0
o2
n-1
v4314
n1
n2
o2
n100
o5
o0
v4317
o16
o5
v4316
n2
n2
o5
o0
o2
n-1
v4316
n1
n2
o2
n100
o5
o0
v4319
o16
o5
v4318
n2
n2
o5
o0
o2
n-1
v4318
n1
n2
o2
n100
o5
o0
v4321
o16
o5
v4320
n2
n2
o5
o0
o2
n-1
v4320
n1
n2
o2
n100
o5
o0
v4323
o16
o5
v4322
n2
n2
o5
o0
o2
n-1
v4322
n1
n2
o2
n100
o5
o0
v4325
o16
o5
v4324
n2
n2
o5
o0
o2
n-1
v4324
n1
n2
o2
n100
o5
o0
v4327
o16
o5
v4326
n2
n2
o5
o0
o2
n-1
v4326
n1
n2
o2
n100
o5
o0
v4329
o16
o5
v4328
n2
n2
o5
o0
o2
n-1
v4328
n1
n2
o2
n100
o5
o0
v4331
o16
o5
v4330
n2
n2
o5
o0
o2
n-1
v4330
n1
n2
o2
n100
o5
o0
v4333
o16
o5
v4332
n2
n2
o5
o0
o2
n-1
v4332
n1
n2
o2
n100
o5
o0
v4335
o16
o5
v4334
n2
n2
o5
o0
o2
n-1
v4334
n1
n2
o2
n100
o5
o0
v4337
o16
o5
v4336
n2
n2
o5
o0
o2
n-1
v4336
n1
n2
o2
n100
o5
o0
v4339
o16
o5
v4338
n2
n2
o5
o0
o2
n-1
v4338
n1
n2
o2
n100
o5
o0
v4341
o16
o5
v4340
n2
n2
o5
o0
o2
n-1
v4340
n1
n2
o2
n100
o5
o0
v4343
o16
o5
v4342
n2
n2
o5
o0
o2
n-1
v4342
n1
n2
o2
n100
o5
o0
v4345
o16
o5
v4344
n2
n2
o5
o0
o2
n-1
v4344
n1
n2
o2
n100
o5
o0
v4347
o16
o5
v4346
n2
n2
o5
o0
o2
n-1
v4346
n1
n2
o2
n100
o5
o0
v4349
o16
o5
v4348
n2
n2
o5
o0
o2
n-1
v4348
n1
n2
o2
n100
o5
o0
v4351
o16
o5
v4350
n2
n2
o5
o0
o2
n-1
v4350
n1
n2
o2
n100
o5
o0
v4353
o16
o5
v4352
n2
n2
o5
o0
o2
n-1
v4352
n1
n2
o2
n100
o5
o0
v4355
o16
o5
v4354
n2
n2
o5
o0
o2
n-1
v4354
n1
n2
o2
n100
o5
o0
v4357
o16
o5
v4356
n2
n2
o5
o0
o2
n-1
v4356
n1
n2
o2
n100
o5
o0
v4359
o16
o5
v4358
n2
n2
o5
o0
o2
n-1
v4358
n1
n2
o2
n100
o5
o0
v4361
o16
o5
v4360
n2
n2
o5
o0
o2
n-1
v4360
n1
n2
o2
n100
o5
o0
v4363
o16
o5
v4362
n2
n2
o5
o0
o2
n-1
v4362
n1
n2
o2
n100
o5
o0
v4365
o16
o5
v4364
n2
n2
o5
o0
o2
n-1
v4364
n1
n2
o2
n100
o5
o0
v4367
o16
o5
v4366
n2
n2
o5
o0
o2
n-1
v4366
n1
n2
o2
n100
o5
o0
v4369
o16
o5
v4368
n2
n2
o5
o0
o2
n-1
v4368
n1
n2
o2
n100
o5
o0
v4371
o16
o5
v4370
n2
n2
o5
o0
o2
n-1
v4370
n1
n2
o2
n100
o5
o0
v4373
o16
o5
v4372
n2
n2
o5
o0
o2
n-1
v4372
n1
n2
o2
n100
o5
o0
v4375
o16
o5
v4374
n2
n2
o5
o0
o2
n-1
v4374
n1
n2
o2
n100
o5
o0
v4377
o16
o5
v4376
n2
n2
o5
o0
o2
n-1
v4376
n1
n2
o2
n100
o5
o0
v4379
o16
o5
v4378
n2
n2
o5
o0
o2
n-1
v4378
n1
n2
o2
n100
o5
o0
v4381
o16
o5
v4380
n2
n2
o5
o0
o2
n-1
v4380
n1
n2
o2
n100
o5
o0
v4383
o16
o5
v4382
n2
n2
o5
o0
o2
n-1
v4382
n1
n2
o2
n100
o5
o0
v4385
o16
o5
v4384
n2
n2
o5
o0
o2
n-1
v4384
n1
n2
o2
n100
o5
o0
v4387
o16
o5
v4386
n2
n2
o5
o0
o2
n-1
v4386
n1
n2
o2
n100
o5
o0
v4389
o16
o5
v4388
n2
n2
o5
o0
o2
n-1
v4388
n1
n2
o2
n100
o5
o0
v4391
o16
o5
v4390
n2
n2
o5
o0
o2
n-1
v4390
n1
n2
o2
n100
o5
o0
v4393
o16
o5
v4392
n2
n2
o5
o0
o2
n-1
v4392
n1
n2
o2
n100
o5
o0
v4395
o16
o5
v4394
n2
n2
o5
o0
o2
n-1
v4394
n1
n2
o2
n100
o5
o0
v4397
o16
o5
v4396
n2
n2
o5
o0
o2
n-1
v4396
n1
n2
o2
n100
o5
o0
v4399
o16
o5
v4398
n2
n2
o5
o0
o2
n-1
v4398
n1
n2
o2
n100
o5
o0
v4401
o16
o5
v4400
n2
n2
o5
o0
o2
n-1
v4400
n1
n2
o2
n100
o5
o0
v4403
o16
o5
v4402
n2
n2
o5
o0
o2
n-1
v4402
n1
n2
o2
n100
o5
o0
v4405
o16
o5
v4404
n2
n2
o5
o0
o2
n-1
v4404
n1
n2
o2
n100
o5
o0
v4407
o16
o5
v4406
n2
n2
o5
o0
o2
n-1
v4406
n1
n2
o2
n100
o5
o0
v4409
o16
o5
v4408
n2
n2
o5
o0
o2
n-1
v4408
n1
n2
o2
n100
o5
o0
v4411
o16
o5
v4410
n2
n2
o5
o0
o2
n-1
v4410
n1
n2
o2
n100
o5
o0
v4413
o16
o5
v4412
n2
n2
o5
o0
o2
n-1
v4412
n1
n2
o2
n100
o5
o0
v4415
o16
o5
v4414
n2
n2
o5
o0
o2
n-1
v4414
n1
n2
o2
n100
o5
o0
v4417
o16
o5
v4416
n2
n2
o5
o0
o2
n-1
v4416
n1
n2
o2
n100
o5
o0
v4419
o16
o5
v4418
n2
n2
o5
o0
o2
n-1
v4418
n1
n2
o2
n100
o5
o0
v4421
o16
o5
v4420
n2
n2
o5
o0
o2
n-1
v4420
n1
n2
o2
n100
o5
o0
v4423
o16
o5
v4422
n2
n2
o5
o0
o2
n-1
v4422
n1
n2
o2
n100
o5
o0
v4425
o16
o5
v4424
n2
n2
o5
o0
o2
n-1
v4424
n1
n2
o2
n100
o5
o0
v4427
o16
o5
v4426
n2
n2
o5
o0
o2
n-1
v4426
n1
n2
o2
n100
o5
o0
v4429
o16
o5
v4428
n2
n2
o5
o0
o2
n-1
v4428
n1
n2
o2
n100
o5
o0
v4431
o16
o5
v4430
n2
n2
o5
o0
o2
n-1
v4430
n1
n2
o2
n100
o5
o0
v4433
o16
o5
v4432
n2
n2
o5
o0
o2
n-1
v4432
n1
n2
o2
n100
o5
o0
v4435
o16
o5
v4434
n2
n2
o5
o0
o2
n-1
v4434
n1
n2
o2
n100
o5
o0
v4437
o16
o5
v4436
n2
n2
o5
o0
o2
n-1
v4436
n1
n2
o2
n100
o5
o0
v4439
o16
o5
v4438
n2
n2
o5
o0
o2
n-1
v4438
n1
n2
o2
n100
o5
o0
v4441
o16
o5
v4440
n2
n2
o5
o0
o2
n-1
v4440
n1
n2
o2
n100
o5
o0
v4443
o16
o5
v4442
n2
n2
o5
o0
o2
n-1
v4442
n1
n2
o2
n100
o5
o0
v4445
o16
o5
v4444
n2
n2
o5
o0
o2
n-1
v4444
n1
n2
o2
n100
o5
o0
v4447
o16
o5
v4446
n2
n2
o5
o0
o2
n-1
v4446
n1
n2
o2
n100
o5
o0
v4449
o16
o5
v4448
n2
n2
o5
o0
o2
n-1
v4448
n1
n2
o2
n100
o5
o0
v4451
o16
o5
v4450
n2
n2
o5
o0
o2
n-1
v4450
n1
n2
o2
n100
o5
o0
v4453
o16
o5
v4452
n2
n2
o5
o0
o2
n-1
v4452
n1
n2
o2
n100
o5
o0
v4455
o16
o5
v4454
n2
n2
o5
o0
o2
n-1
v4454
n1
n2
o2
n100
o5
o0
v4457
o16
o5
v4456
n2
n2
o5
o0
o2
n-1
v4456
n1
n2
o2
n100
o5
o0
v4459
o16
o5
v4458
n2
n2
o5
o0
o2
n-1
v4458
n1
n2
o2
n100
o5
o0
v4461
o16
o5
v4460
n2
n2
o5
o0
o2
n-1
v4460
n1
n2
o2
n100
o5
o0
v4463
o16
o5
v4462
n2
n2
o5
o0
o2
n-1
v4462
n1
n2
o2
n100
o5
o0
v4465
o16
o5
v4464
n2
n2
o5
o0
o2
n-1
v4464
n1
n2
o2
n100
o5
o0
v4467
o16
o5
v4466
n2
n2
o5
o0
o2
n-1
v4466
n1
n2
o2
n100
o5
o0
v4469
o16
o5
v4468
n2
n2
o5
o0
o2
n-1
v4468
n1
n2
o2
n100
o5
o0
v4471
o16
o5
v4470
n2
n2
o5
o0
o2
n-1
v4470
n1
n2
o2
n100
o5
o0
v4473
o16
o5
v4472
n2
n2
o5
o0
o2
n-1
v4472
n1
n2
o2
n100
o5
o0
v4475
o16
o5
v4474
n2
n2
o5
o0
o2
n-1
v4474
n1
n2
o2
n100
o5
o0
v4477
o16
o5
v4476
n2
n2
o5
o0
o2
n-1
v4476
n1
n2
o2
n100
o5
o0
v4479
o16
o5
v4478
n2
n2
o5
o0
o2
n-1
v4478
n1
n2
o2
n100
o5
o0
v4481
o16
o5
v4480
n2
n2
o5
o0
o2
n-1
v4480
n1
n2
o2
n100
o5
o0
v4483
o16
o5
v4482
n2
n2
o5
o0
o2
n-1
v4482
n1
n2
o2
n100
o5
o0
v4485
o16
o5
v4484
n2
n2
o5
o0
o2
n-1
v4484
n1
n2
o2
n100
o5
o0
v4487
o16
o5
v4486
n2
n2
o5
o0
o2
n-1
v4486
n1
n2
o2
n100
o5
o0
v4489
o16
o5
v4488
n2
n2
o5
o0
o2
n-1
v4488
n1
n2
o2
n100
o5
o0
v4491
o16
o5
v4490
n2
n2
o5
o0
o2
n-1
v4490
n1
n2
o2
n100
o5
o0
v4493
o16
o5
v4492
n2
n2
o5
o0
o2
n-1
v4492
n1
n2
o2
n100
o5
o0
v4495
o16
o5
v4494
n2
n2
o5
o0
o2
n-1
v4494
n1
n2
o2
n100
o5
o0
v4497
o16
o5
v4496
n2
n2
o5
o0
o2
n-1
v4496
n1
n2
o2
n100
o5
o0
v4499
o16
o5
v4498
n2
n2
o5
o0
o2
n-1
v4498
n1
n2
o2
n100
o5
o0
v4501
o16
o5
v4500
n2
n2
o5
o0
o2
n-1
v4500
n1
n2
o2
n100
o5
o0
v4503
o16
o5
v4502
n2
n2
o5
o0
o2
n-1
v4502
n1
n2
o2
n100
o5
o0
v4505
o16
o5
v4504
n2
n2
o5
o0
o2
n-1
v4504
n1
n2
o2
n100
o5
o0
v4507
o16
o5
v4506
n2
n2
o5
o0
o2
n-1
v4506
n1
n2
o2
n100
o5
o0
v4509
o16
o5
v4508
n2
n2
o5
o0
o2
n-1
v4508
n1
n2
o2
n100
o5
o0
v4511
o16
o5
v4510
n2
n2
o5
o0
o2
n-1
v4510
n1
n2
o2
n100
o5
o0
v4513
o16
o5
v4512
n2
n2
o5
o0
o2
n-1
v4512
n1
n2
o2
n100
o5
o0
v4515
o16
o5
v4514
n2
n2
o5
o0
o2
n-1
v4514
n1
n2
o2
n100
o5
o0
v4517
o16
o5
v4516
n2
n2
o5
o0
o2
n-1
v4516
n1
n2
o2
n100
o5
o0
v4519
o16
o5
v4518
n2
n2
o5
o0
o2
n-1
v4518
n1
n2
o2
n100
o5
o0
v4521
o16
o5
v4520
n2
n2
o5
o0
o2
n-1
v4520
n1
n2
o2
n100
o5
o0
v4523
o16
o5
v4522
n2
n2
o5
o0
o2
n-1
v4522
n1
n2
o2
n100
o5
o0
v4525
o16
o5
v4524
n2
n2
o5
o0
o2
n-1
v4524
n1
n2
o2
n100
o5
o0
v4527
o16
o5
v4526
n2
n2
o5
o0
o2
n-1
v4526
n1
n2
o2
n100
o5
o0
v4529
o16
o5
v4528
n2
n2
o5
o0
o2
n-1
v4528
n1
n2
o2
n100
o5
o0
v4531
o16
o5
v4530
n2
n2
o5
o0
o2
n-1
v4530
n1
n2
o2
n100
o5
o0
v4533
o16
o5
v4532
n2
n2
o5
o0
o2
n-1
v4532
n1
n2
o2
n100
o5
o0
v4535
o16
o5
v4534
n2
n2
o5
o0
o2
n-1
v4534
n1
n2
o2
n100
o5
o0
v4537
o16
o5
v4536
n2
n2
o5
o0
o2
n-1
v4536
n1
n2
o2
n100
o5
o0
v4539
o16
o5
v4538
n2
n2
o5
o0
o2
n-1
v4538
n1
n2
o2
n100
o5
o0
v4541
o16
o5
v4540
n2
n2
o5
o0
o2
n-1
v4540
n1
n2
o2
n100
o5
o0
v4543
o16
o5
v4542
n2
n2
o5
o0
o2
n-1
v4542
n1
n2
o2
n100
o5
o0
v4545
o16
o5
v4544
n2
n2
o5
o0
o2
n-1
v4544
n1
n2
o2
n100
o5
o0
v4547
o16
o5
v4546
n2
n2
o5
o0
o2
n-1
v4546
n1
n2
o2
n100
o5
o0
v4549
o16
o5
v4548
n2
n2
o5
o0
o2
n-1
v4548
n1
n2
o2
n100
o5
o0
v4551
o16
o5
v4550
n2
n2
o5
o0
o2
n-1
v4550
n1
n2
o2
n100
o5
o0
v4553
o16
o5
v4552
n2
n2
o5
o0
o2
n-1
v4552
n1
n2
o2
n100
o5
o0
v4555
o16
o5
v4554
n2
n2
o5
o0
o2
n-1
v4554
n1
n2
o2
n100
o5
o0
v4557
o16
o5
v4556
n2
n2
o5
o0
o2
n-1
v4556
n1
n2
o2
n100
o5
o0
v4559
o16
o5
v4558
n2
n2
o5
o0
o2
n-1
v4558
n1
n2
o2
n100
o5
o0
v4561
o16
o5
v4560
n2
n2
o5
o0
o2
n-1
v4560
n1
n2
o2
n100
o5
o0
v4563
o16
o5
v4562
n2
n2
o5
o0
o2
n-1
v4562
n1
n2
o2
n100
o5
o0
v4565
o16
o5
v4564
n2
n2
o5
o0
o2
n-1
v4564
n1
n2
o2
n100
o5
o0
v4567
o16
o5
v4566
n2
n2
o5
o0
o2
n-1
v4566
n1
n2
o2
n100
o5
o0
v4569
o16
o5
v4568
n2
n2
o5
o0
o2
n-1
v4568
n1
n2
o2
n100
o5
o0
v4571
o16
o5
v4570
n2
n2
o5
o0
o2
n-1
v4570
n1
n2
o2
n100
o5
o0
v4573
o16
o5
v4572
n2
n2
o5
o0
o2
n-1
v4572
n1
n2
o2
n100
o5
o0
v4575
o16
o5
v4574
n2
n2
o5
o0
o2
n-1
v4574
n1
n2
o2
n100
o5
o0
v4577
o16
o5
v4576
n2
n2
o5
o0
o2
n-1
v4576
n1
n2
o2
n100
o5
o0
v4579
o16
o5
v4578
n2
n2
o5
o0
o2
n-1
v4578
n1
n2
o2
n100
o5
o0
v4581
o16
o5
v4580
n2
n2
o5
o0
o2
n-1
v4580
n1
n2
o2
n100
o5
o0
v4583
o16
o5
v4582
n2
n2
o5
o0
o2
n-1
v4582
n1
n2
o2
n100
o5
o0
v4585
o16
o5
v4584
n2
n2
o5
o0
o2
n-1
v4584
n1
n2
o2
n100
o5
o0
v4587
o16
o5
v4586
n2
n2
o5
o0
o2
n-1
v4586
n1
n2
o2
n100
o5
o0
v4589
o16
o5
v4588
n2
n2
o5
o0
o2
n-1
v4588
n1
n2
o2
n100
o5
o0
v4591
o16
o5
v4590
n2
n2
o5
o0
o2
n-1
v4590
n1
n2
o2
n100
o5
o0
v4593
o16
o5
v4592
n2
n2
o5
o0
o2
n-1
v4592
n1
n2
o2
n100
o5
o0
v4595
o16
o5
v4594
n2
n2
o5
o0
o2
n-1
v4594
n1
n2
o2
n100
o5
o0
v4597
o16
o5
v4596
n2
n2
o5
o0
o2
n-1
v4596
n1
n2
o2
n100
o5
o0
v4599
o16
o5
v4598
n2
n2
o5
o0
o2
n-1
v4598
n1
n2
o2
n100
o5
o0
v4601
o16
o5
v4600
n2
n2
o5
o0
o2
n-1
v4600
n1
n2
o2
n100
o5
o0
v4603
o16
o5
v4602
n2
n2
o5
o0
o2
n-1
v4602
n1
n2
o2
n100
o5
o0
v4605
o16
o5
v4604
n2
n2
o5
o0
o2
n-1
v4604
n1
n2
o2
n100
o5
o0
v4607
o16
o5
v4606
n2
n2
o5
o0
o2
n-1
v4606
n1
n2
o2
n100
o5
o0
v4609
o16
o5
v4608
n2
n2
o5
o0
o2
n-1
v4608
n1
n2
o2
n100
o5
o0
v4611
o16
o5
v4610
n2
n2
o5
o0
o2
n-1
v4610
n1
n2
o2
n100
o5
o0
v4613
o16
o5
v4612
n2
n2
o5
o0
o2
n-1
v4612
n1
n2
o2
n100
o5
o0
v4615
o16
o5
v4614
n2
n2
o5
o0
o2
n-1
v4614
n1
n2
o2
n100
o5
o0
v4617
o16
o5
v4616
n2
n2
o5
o0
o2
n-1
v4616
n1
n2
o2
n100
o5
o0
v4619
o16
o5
v4618
n2
n2
o5
o0
o2
n-1
v4618
n1
n2
o2
n100
o5
o0
v4621
o16
o5
v4620
n2
n2
o5
o0
o2
n-1
v4620
n1
n2
o2
n100
o5
o0
v4623
o16
o5
v4622
n2
n2
o5
o0
o2
n-1
v4622
n1
n2
o2
n100
o5
o0
v4625
o16
o5
v4624
n2
n2
o5
o0
o2
n-1
v4624
n1
n2
o2
n100
o5
o0
v4627
o16
o5
v4626
n2
n2
o5
o0
o2
n-1
v4626
n1
n2
o2
n100
o5
o0
v4629
o16
o5
v4628
n2
n2
o5
o0
o2
n-1
v4628
n1
n2
o2
n100
o5
o0
v4631
o16
o5
v4630
n2
n2
o5
o0
o2
n-1
v4630
n1
n2
o2
n100
o5
o0
v4633
o16
o5
v4632
n2
n2
o5
o0
o2
n-1
v4632
n1
n2
o2
n100
o5
o0
v4635
o16
o5
v4634
n2
n2
o5
o0
o2
n-1
v4634
n1
n2
o2
n100
o5
o0
v4637
o16
o5
v4636
n2
n2
o5
o0
o2
n-1
v4636
n1
n2
o2
n100
o5
o0
v4639
o16
o5
v4638
n2
n2
o5
o0
o2
n-1
v4638
n1
n2
o2
n100
o5
o0
v4641
o16
o5
v4640
n2
n2
o5
o0
o2
n-1
v4640
n1
n2
o2
n100
o5
o0
v4643
o16
o5
v4642
n2
n2
o5
o0
o2
n-1
v4642
n1
n2
o2
n100
o5
o0
v4645
o16
o5
v4644
n2
n2
o5
o0
o2
n-1
v4644
n1
n2
o2
n100
o5
o0
v4647
o16
o5
v4646
n2
n2
o5
o0
o2
n-1
v4646
n1
n2
o2
n100
o5
o0
v4649
o16
o5
v4648
n2
n2
o5
o0
o2
n-1
v4648
n1
n2
o2
n100
o5
o0
v4651
o16
o5
v4650
n2
n2
o5
o0
o2
n-1
v4650
n1
n2
o2
n100
o5
o0
v4653
o16
o5
v4652
n2
n2
o5
o0
o2
n-1
v4652
n1
n2
o2
n100
o5
o0
v4655
o16
o5
v4654
n2
n2
o5
o0
o2
n-1
v4654
n1
n2
o2
n100
o5
o0
v4657
o16
o5
v4656
n2
n2
o5
o0
o2
n-1
v4656
n1
n2
o2
n100
o5
o0
v4659
o16
o5
v4658
n2
n2
o5
o0
o2
n-1
v4658
n1
n2
o2
n100
o5
o0
v4661
o16
o5
v4660
n2
n2
o5
o0
o2
n-1
v4660
n1
n2
o2
n100
o5
o0
v4663
o16
o5
v4662
n2
n2
o5
o0
o2
n-1
v4662
n1
n2
o2
n100
o5
o0
v4665
o16
o5
v4664
n2
n2
o5
o0
o2
n-1
v4664
n1
n2
o2
n100
o5
o0
v4667
o16
o5
v4666
n2
n2
o5
o0
o2
n-1
v4666
n1
n2
o2
n100
o5
o0
v4669
o16
o5
v4668
n2
n2
o5
o0
o2
n-1
v4668
n1
n2
o2
n100
o5
o0
v4671
o16
o5
v4670
n2
n2
o5
o0
o2
n-1
v4670
n1
n2
o2
n100
o5
o0
v4673
o16
o5
v4672
n2
n2
o5
o0
o2
n-1
v4672
n1
n2
o2
n100
o5
o0
v4675
o16
o5
v4674
n2
n2
o5
o0
o2
n-1
v4674
n1
n2
o2
n100
o5
o0
v4677
o16
o5
v4676
n2
n2
o5
o0
o2
n-1
v4676
n1
n2
o2
n100
o5
o0
v4679
o16
o5
v4678
n2
n2
o5
o0
o2
n-1
v4678
n1
n2
o2
n100
o5
o0
v4681
o16
o5
v4680
n2
n2
o5
o0
o2
n-1
v4680
n1
n2
o2
n100
o5
o0
v4683
o16
o5
v4682
n2
n2
o5
o0
o2
n-1
v4682
n1
n2
o2
n100
o5
o0
v4685
o16
o5
v4684
n2
n2
o5
o0
o2
n-1
v4684
n1
n2
o2
n100
o5
o0
v4687
o16
o5
v4686
n2
n2
o5
o0
o2
n-1
v4686
n1
n2
o2
n100
o5
o0
v4689
o16
o5
v4688
n2
n2
o5
o0
o2
n-1
v4688
n1
n2
o2
n100
o5
o0
v4691
o16
o5
v4690
n2
n2
o5
o0
o2
n-1
v4690
n1
n2
o2
n100
o5
o0
v4693
o16
o5
v4692
n2
n2
o5
o0
o2
n-1
v4692
n1
n2
o2
n100
o5
o0
v4695
o16
o5
v4694
n2
n2
o5
o0
o2
n-1
v4694
n1
n2
o2
n100
o5
o0
v4697
o16
o5
v4696
n2
n2
o5
o0
o2
n-1
v4696
n1
n2
o2
n100
o5
o0
v4699
o16
o5
v4698
n2
n2
o5
o0
o2
n-1
v4698
n1
n2
o2
n100
o5
o0
v4701
o16
o5
v4700
n2
n2
o5
o0
o2
n-1
v4700
n1
n2
o2
n100
o5
o0
v4703
o16
o5
v4702
n2
n2
o5
o0
o2
n-1
v4702
n1
n2
o2
n100
o5
o0
v4705
o16
o5
v4704
n2
n2
o5
o0
o2
n-1
v4704
n1
n2
o2
n100
o5
o0
v4707
o16
o5
v4706
n2
n2
o5
o0
o2
n-1
v4706
n1
n2
o2
n100
o5
o0
v4709
o16
o5
v4708
n2
n2
o5
o0
o2
n-1
v4708
n1
n2
o2
n100
o5
o0
v4711
o16
o5
v4710
n2
n2
o5
o0
o2
n-1
v4710
n1
n2
o2
n100
o5
o0
v4713
o16
o5
v4712
n2
n2
o5
o0
o2
n-1
v4712
n1
n2
o2
n100
o5
o0
v4715
o16
o5
v4714
n2
n2
o5
o0
o2
n-1
v4714
n1
n2
o2
n100
o5
o0
v4717
o16
o5
v4716
n2
n2
o5
o0
o2
n-1
v4716
n1
n2
o2
n100
o5
o0
v4719
o16
o5
v4718
n2
n2
o5
o0
o2
n-1
v4718
n1
n2
o2
n100
o5
o0
v4721
o16
o5
v4720
n2
n2
o5
o0
o2
n-1
v4720
n1
n2
o2
n100
o5
o0
v4723
o16
o5
v4722
n2
n2
o5
o0
o2
n-1
v4722
n1
n2
o2
n100
o5
o0
v4725
o16
o5
v4724
n2
n2
o5
o0
o2
n-1
v4724
n1
n2
o2
n100
o5
o0
v4727
o16
o5
v4726
n2
n2
o5
o0
o2
n-1
v4726
n1
n2
o2
n100
o5
o0
v4729
o16
o5
v4728
n2
n2
o5
o0
o2
n-1
v4728
n1
n2
o2
n100
o5
o0
v4731
o16
o5
v4730
n2
n2
o5
o0
o2
n-1
v4730
n1
n2
o2
n100
o5
o0
v4733
o16
o5
v4732
n2
n2
o5
o0
o2
n-1
v4732
n1
n2
o2
n100
o5
o0
v4735
o16
o5
v4734
n2
n2
o5
o0
o2
n-1
v4734
n1
n2
o2
n100
o5
o0
v4737
o16
o5
v4736
n2
n2
o5
o0
o2
n-1
v4736
n1
n2
o2
n100
o5
o0
v4739
o16
o5
v4738
n2
n2
o5
o0
o2
n-1
v4738
n1
n2
o2
n100
o5
o0
v4741
o16
o5
v4740
n2
n2
o5
o0
o2
n-1
v4740
n1
n2
o2
n100
o5
o0
v4743
o16
o5
v4742
n2
n2
o5
o0
o2
n-1
v4742
n1
n2
o2
n100
o5
o0
v4745
o16
o5
v4744
n2
n2
o5
o0
o2
n-1
v4744
n1
n2
o2
n100
o5
o0
v4747
o16
o5
v4746
n2
n2
o5
o0
o2
n-1
v4746
n1
n2
o2
n100
o5
o0
v4749
o16
o5
v4748
n2
n2
o5
o0
o2
n-1
v4748
n1
n2
o2
n100
o5
o0
v4751
o16
o5
v4750
n2
n2
o5
o0
o2
n-1
v4750
n1
n2
o2
n100
o5
o0
v4753
o16
o5
v4752
n2
n2
o5
o0
o2
n-1
v4752
n1
n2
o2
n100
o5
o0
v4755
o16
o5
v4754
n2
n2
o5
o0
o2
n-1
v4754
n1
n2
o2
n100
o5
o0
v4757
o16
o5
v4756
n2
n2
o5
o0
o2
n-1
v4756
n1
n2
o2
n100
o5
o0
v4759
o16
o5
v4758
n2
n2
o5
o0
o2
n-1
v4758
n1
n2
o2
n100
o5
o0
v4761
o16
o5
v4760
n2
n2
o5
o0
o2
n-1
v4760
n1
n2
o2
n100
o5
o0
v4763
o16
o5
v4762
n2
n2
o5
o0
o2
n-1
v4762
n1
n2
o2
n100
o5
o0
v4765
o16
o5
v4764
n2
n2
o5
o0
o2
n-1
v4764
n1
n2
o2
n100
o5
o0
v4767
o16
o5
v4766
n2
n2
o5
o0
o2
n-1
v4766
n1
n2
o2
n100
o5
o0
v4769
o16
o5
v4768
n2
n2
o5
o0
o2
n-1
v4768
n1
n2
o2
n100
o5
o0
v4771
o16
o5
v4770
n2
n2
o5
o0
o2
n-1
v4770
n1
n2
o2
n100
o5
o0
v4773
o16
o5
v4772
n2
n2
o5
o0
o2
n-1
v4772
n1
n2
o2
n100
o5
o0
v4775
o16
o5
v4774
n2
n2
o5
o0
o2
n-1
v4774
n1
n2
o2
n100
o5
o0
v4777
o16
o5
v4776
n2
n2
o5
o0
o2
n-1
v4776
n1
n2
o2
n100
o5
o0
v4779
o16
o5
v4778
n2
n2
o5
o0
o2
n-1
v4778
n1
n2
o2
n100
o5
o0
v4781
o16
o5
v4780
n2
n2
o5
o0
o2
n-1
v4780
n1
n2
o2
n100
o5
o0
v4783
o16
o5
v4782
n2
n2
o5
o0
o2
n-1
v4782
n1
n2
o2
n100
o5
o0
v4785
o16
o5
v4784
n2
n2
o5
o0
o2
n-1
v4784
n1
n2
o2
n100
o5
o0
v4787
o16
o5
v4786
n2
n2
o5
o0
o2
n-1
v4786
n1
n2
o2
n100
o5
o0
v4789
o16
o5
v4788
n2
n2
o5
o0
o2
n-1
v4788
n1
n2
o2
n100
o5
o0
v4791
o16
o5
v4790
n2
n2
o5
o0
o2
n-1
v4790
n1
n2
o2
n100
o5
o0
v4793
o16
o5
v4792
n2
n2
o5
o0
o2
n-1
v4792
n1
n2
o2
n100
o5
o0
v4795
o16
o5
v4794
n2
n2
o5
o0
o2
n-1
v4794
n1
n2
o2
n100
o5
o0
v4797
o16
o5
v4796
n2
n2
o5
o0
o2
n-1
v4796
n1
n2
o2
n100
o5
o0
v4799
o16
o5
v4798
n2
n2
o5
o0
o2
n-1
v4798
n1
n2
o2
n100
o5
o0
v4801
o16
o5
v4800
n2
n2
o5
o0
o2
n-1
v4800
n1
n2
o2
n100
o5
o0
v4803
o16
o5
v4802
n2
n2
o5
o0
o2
n-1
v4802
n1
n2
o2
n100
o5
o0
v4805
o16
o5
v4804
n2
n2
o5
o0
o2
n-1
v4804
n1
n2
o2
n100
o5
o0
v4807
o16
o5
v4806
n2
n2
o5
o0
o2
n-1
v4806
n1
n2
o2
n100
o5
o0
v4809
o16
o5
v4808
n2
n2
o5
o0
o2
n-1
v4808
n1
n2
o2
n100
o5
o0
v4811
o16
o5
v4810
n2
n2
o5
o0
o2
n-1
v4810
n1
n2
o2
n100
o5
o0
v4813
o16
o5
v4812
n2
n2
o5
o0
o2
n-1
v4812
n1
n2
o2
n100
o5
o0
v4815
o16
o5
v4814
n2
n2
o5
o0
o2
n-1
v4814
n1
n2
o2
n100
o5
o0
v4817
o16
o5
v4816
n2
n2
o5
o0
o2
n-1
v4816
n1
n2
o2
n100
o5
o0
v4819
o16
o5
v4818
n2
n2
o5
o0
o2
n-1
v4818
n1
n2
o2
n100
o5
o0
v4821
o16
o5
v4820
n2
n2
o5
o0
o2
n-1
v4820
n1
n2
o2
n100
o5
o0
v4823
o16
o5
v4822
n2
n2
o5
o0
o2
n-1
v4822
n1
n2
o2
n100
o5
o0
v4825
o16
o5
v4824
n2
n2
o5
o0
o2
n-1
v4824
n1
n2
o2
n100
o5
o0
v4827
o16
o5
v4826
n2
n2
o5
o0
o2
n-1
v4826
n1
n2
o2
n100
o5
o0
v4829
o16
o5
v4828
n2
n2
o5
o0
o2
n-1
v4828
n1
n2
o2
n100
o5
o0
v4831
o16
o5
v4830
n2
n2
o5
o0
o2
n-1
v4830
n1
n2
o2
n100
o5
o0
v4833
o16
o5
v4832
n2
n2
o5
o0
o2
n-1
v4832
n1
n2
o2
n100
o5
o0
v4835
o16
o5
v4834
n2
n2
o5
o0
o2
n-1
v4834
n1
n2
o2
n100
o5
o0
v4837
o16
o5
v4836
n2
n2
o5
o0
o2
n-1
v4836
n1
n2
o2
n100
o5
o0
v4839
o16
o5
v4838
n2
n2
o5
o0
o2
n-1
v4838
n1
n2
o2
n100
o5
o0
v4841
o16
o5
v4840
n2
n2
o5
o0
o2
n-1
v4840
n1
n2
o2
n100
o5
o0
v4843
o16
o5
v4842
n2
n2
o5
o0
o2
n-1
v4842
n1
n2
o2
n100
o5
o0
v4845
o16
o5
v4844
n2
n2
o5
o0
o2
n-1
v4844
n1
n2
o2
n100
o5
o0
v4847
o16
o5
v4846
n2
n2
o5
o0
o2
n-1
v4846
n1
n2
o2
n100
o5
o0
v4849
o16
o5
v4848
n2
n2
o5
o0
o2
n-1
v4848
n1
n2
o2
n100
o5
o0
v4851
o16
o5
v4850
n2
n2
o5
o0
o2
n-1
v4850
n1
n2
o2
n100
o5
o0
v4853
o16
o5
v4852
n2
n2
o5
o0
o2
n-1
v4852
n1
n2
o2
n100
o5
o0
v4855
o16
o5
v4854
n2
n2
o5
o0
o2
n-1
v4854
n1
n2
o2
n100
o5
o0
v4857
o16
o5
v4856
n2
n2
o5
o0
o2
n-1
v4856
n1
n2
o2
n100
o5
o0
v4859
o16
o5
v4858
n2
n2
o5
o0
o2
n-1
v4858
n1
n2
o2
n100
o5
o0
v4861
o16
o5
v4860
n2
n2
o5
o0
o2
n-1
v4860
n1
n2
o2
n100
o5
o0
v4863
o16
o5
v4862
n2
n2
o5
o0
o2
n-1
v4862
n1
n2
o2
n100
o5
o0
v4865
o16
o5
v4864
n2
n2
o5
o0
o2
n-1
v4864
n1
n2
o2
n100
o5
o0
v4867
o16
o5
v4866
n2
n2
o5
o0
o2
n-1
v4866
n1
n2
o2
n100
o5
o0
v4869
o16
o5
v4868
n2
n2
o5
o0
o2
n-1
v4868
n1
n2
o2
n100
o5
o0
v4871
o16
o5
v4870
n2
n2
o5
o0
o2
n-1
v4870
n1
n2
o2
n100
o5
o0
v4873
o16
o5
v4872
n2
n2
o5
o0
o2
n-1
v4872
n1
n2
o2
n100
o5
o0
v4875
o16
o5
v4874
n2
n2
o5
o0
o2
n-1
v4874
n1
n2
o2
n100
o5
o0
v4877
o16
o5
v4876
n2
n2
o5
o0
o2
n-1
v4876
n1
n2
o2
n100
o5
o0
v4879
o16
o5
v4878
n2
n2
o5
o0
o2
n-1
v4878
n1
n2
o2
n100
o5
o0
v4881
o16
o5
v4880
n2
n2
o5
o0
o2
n-1
v4880
n1
n2
o2
n100
o5
o0
v4883
o16
o5
v4882
n2
n2
o5
o0
o2
n-1
v4882
n1
n2
o2
n100
o5
o0
v4885
o16
o5
v4884
n2
n2
o5
o0
o2
n-1
v4884
n1
n2
o2
n100
o5
o0
v4887
o16
o5
v4886
n2
n2
o5
o0
o2
n-1
v4886
n1
n2
o2
n100
o5
o0
v4889
o16
o5
v4888
n2
n2
o5
o0
o2
n-1
v4888
n1
n2
o2
n100
o5
o0
v4891
o16
o5
v4890
n2
n2
o5
o0
o2
n-1
v4890
n1
n2
o2
n100
o5
o0
v4893
o16
o5
v4892
n2
n2
o5
o0
o2
n-1
v4892
n1
n2
o2
n100
o5
o0
v4895
o16
o5
v4894
n2
n2
o5
o0
o2
n-1
v4894
n1
n2
o2
n100
o5
o0
v4897
o16
o5
v4896
n2
n2
o5
o0
o2
n-1
v4896
n1
n2
o2
n100
o5
o0
v4899
o16
o5
v4898
n2
n2
o5
o0
o2
n-1
v4898
n1
n2
o2
n100
o5
o0
v4901
o16
o5
v4900
n2
n2
o5
o0
o2
n-1
v4900
n1
n2
o2
n100
o5
o0
v4903
o16
o5
v4902
n2
n2
o5
o0
o2
n-1
v4902
n1
n2
o2
n100
o5
o0
v4905
o16
o5
v4904
n2
n2
o5
o0
o2
n-1
v4904
n1
n2
o2
n100
o5
o0
v4907
o16
o5
v4906
n2
n2
o5
o0
o2
n-1
v4906
n1
n2
o2
n100
o5
o0
v4909
o16
o5
v4908
n2
n2
o5
o0
o2
n-1
v4908
n1
n2
o2
n100
o5
o0
v4911
o16
o5
v4910
n2
n2
o5
o0
o2
n-1
v4910
n1
n2
o2
n100
o5
o0
v4913
o16
o5
v4912
n2
n2
o5
o0
o2
n-1
v4912
n1
n2
o2
n100
o5
o0
v4915
o16
o5
v4914
n2
n2
o5
o0
o2
n-1
v4914
n1
n2
o2
n100
o5
o0
v4917
o16
o5
v4916
n2
n2
o5
o0
o2
n-1
v4916
n1
n2
o2
n100
o5
o0
v4919
o16
o5
v4918
n2
n2
o5
o0
o2
n-1
v4918
n1
n2
o2
n100
o5
o0
v4921
o16
o5
v4920
n2
n2
o5
o0
o2
n-1
v4920
n1
n2
o2
n100
o5
o0
v4923
o16
o5
v4922
n2
n2
o5
o0
o2
n-1
v4922
n1
n2
o2
n100
o5
o0
v4925
o16
o5
v4924
n2
n2
o5
o0
o2
n-1
v4924
n1
n2
o2
n100
o5
o0
v4927
o16
o5
v4926
n2
n2
o5
o0
o2
n-1
v4926
n1
n2
o2
n100
o5
o0
v4929
o16
o5
v4928
n2
n2
o5
o0
o2
n-1
v4928
n1
n2
o2
n100
o5
o0
v4931
o16
o5
v4930
n2
n2
o5
o0
o2
n-1
v4930
n1
n2
o2
n100
o5
o0
v4933
o16
o5
v4932
n2
n2
o5
o0
o2
n-1
v4932
n1
n2
o2
n100
o5
o0
v4935
o16
o5
v4934
n2
n2
o5
o0
o2
n-1
v4934
n1
n2
o2
n100
o5
o0
v4937
o16
o5
v4936
n2
n2
o5
o0
o2
n-1
v4936
n1
n2
o2
n100
o5
o0
v4939
o16
o5
v4938
n2
n2
o5
o0
o2
n-1
v4938
n1
n2
o2
n100
o5
o0
v4941
o16
o5
v4940
n2
n2
o5
o0
o2
n-1
v4940
n1
n2
o2
n100
o5
o0
v4943
o16
o5
v4942
n2
n2
o5
o0
o2
n-1
v4942
n1
n2
o2
n100
o5
o0
v4945
o16
o5
v4944
n2
n2
o5
o0
o2
n-1
v4944
n1
n2
o2
n100
o5
o0
v4947
o16
o5
v4946
n2
n2
o5
o0
o2
n-1
v4946
n1
n2
o2
n100
o5
o0
v4949
o16
o5
v4948
n2
n2
o5
o0
o2
n-1
v4948
n1
n2
o2
n100
o5
o0
v4951
o16
o5
v4950
n2
n2
o5
o0
o2
n-1
v4950
n1
n2
o2
n100
o5
o0
v4953
o16
o5
v4952
n2
n2
o5
o0
o2
n-1
v4952
n1
n2
o2
n100
o5
o0
v4955
o16
o5
v4954
n2
n2
o5
o0
o2
n-1
v4954
n1
n2
o2
n100
o5
o0
v4957
o16
o5
v4956
n2
n2
o5
o0
o2
n-1
v4956
n1
n2
o2
n100
o5
o0
v4959
o16
o5
v4958
n2
n2
o5
o0
o2
n-1
v4958
n1
n2
o2
n100
o5
o0
v4961
o16
o5
v4960
n2
n2
o5
o0
o2
n-1
v4960
n1
n2
o2
n100
o5
o0
v4963
o16
o5
v4962
n2
n2
o5
o0
o2
n-1
v4962
n1
n2
o2
n100
o5
o0
v4965
o16
o5
v4964
n2
n2
o5
o0
o2
n-1
v4964
n1
n2
o2
n100
o5
o0
v4967
o16
o5
v4966
n2
n2
o5
o0
o2
n-1
v4966
n1
n2
o2
n100
o5
o0
v4969
o16
o5
v4968
n2
n2
o5
o0
o2
n-1
v4968
n1
n2
o2
n100
o5
o0
v4971
o16
o5
v4970
n2
n2
o5
o0
o2
n-1
v4970
n1
n2
o2
n100
o5
o0
v4973
o16
o5
v4972
n2
n2
o5
o0
o2
n-1
v4972
n1
n2
o2
n100
o5
o0
v4975
o16
o5
v4974
n2
n2
o5
o0
o2
n-1
v4974
n1
n2
o2
n100
o5
o0
v4977
o16
o5
v4976
n2
n2
o5
o0
o2
n-1
v4976
n1
n2
o2
n100
o5
o0
v4979
o16
o5
v4978
n2
n2
o5
o0
o2
n-1
v4978
n1
n2
o2
n100
o5
o0
v4981
o16
o5
v4980
n2
n2
o5
o0
o2
n-1
v4980
n1
n2
o2
n100
o5
o0
v4983
o16
o5
v4982
n2
n2
o5
o0
o2
n-1
v4982
n1
n2
o2
n100
o5
o0
v4985
o16
o5
v4984
n2
n2
o5
o0
o2
n-1
v4984
n1
n2
o2
n100
o5
o0
v4987
o16
o5
v4986
n2
n2
o5
o0
o2
n-1
v4986
n1
n2
o2
n100
o5
o0
v4989
o16
o5
v4988
n2
n2
o5
o0
o2
n-1
v4988
n1
n2
o2
n100
o5
o0
v4991
o16
o5
v4990
n2
n2
o5
o0
o2
n-1
v4990
n1
n2
o2
n100
o5
o0
v4993
o16
o5
v4992
n2
n2
o5
o0
o2
n-1
v4992
n1
n2
o2
n100
o5
o0
v4995
o16
o5
v4994
n2
n2
o5
o0
o2
n-1
v4994
n1
n2
o2
n100
o5
o0
v4997
o16
o5
v4996
n2
n2
o5
o0
o2
n-1
v4996
n1
n2
o2
n100
o5
o0
v4999
o16
o5
v4998
n2
n2
o5
o0
o2
n-1
v4998
n1
n2
o2
n100
o5
o0
v5001
o16
o5
v5000
n2
n2
o5
o0
o2
n-1
v5000
n1
n2
o2
n100
o5
o0
v5003
o16
o5
v5002
n2
n2
o5
o0
o2
n-1
v5002
n1
n2
o2
n100
o5
o0
v5005
o16
o5
v5004
n2
n2
o5
o0
o2
n-1
v5004
n1
n2
o2
n100
o5
o0
v5007
o16
o5
v5006
n2
n2
o5
o0
o2
n-1
v5006
n1
n2
o2
n100
o5
o0
v5009
o16
o5
v5008
n2
n2
o5
o0
o2
n-1
v5008
n1
n2
o2
n100
o5
o0
v5011
o16
o5
v5010
n2
n2
o5
o0
o2
n-1
v5010
n1
n2
o2
n100
o5
o0
v5013
o16
o5
v5012
n2
n2
o5
o0
o2
n-1
v5012
n1
n2
o2
n100
o5
o0
v5015
o16
o5
v5014
n2
n2
o5
o0
o2
n-1
v5014
n1
n2
o2
n100
o5
o0
v5017
o16
o5
v5016
n2
n2
o5
o0
o2
n-1
v5016
n1
n2
o2
n100
o5
o0
v5019
o16
o5
v5018
n2
n2
o5
o0
o2
n-1
v5018
n1
n2
o2
n100
o5
o0
v5021
o16
o5
v5020
n2
n2
o5
o0
o2
n-1
v5020
n1
n2
o2
n100
o5
o0
v5023
o16
o5
v5022
n2
n2
o5
o0
o2
n-1
v5022
n1
n2
o2
n100
o5
o0
v5025
o16
o5
v5024
n2
n2
o5
o0
o2
n-1
v5024
n1
n2
o2
n100
o5
o0
v5027
o16
o5
v5026
n2
n2
o5
o0
o2
n-1
v5026
n1
n2
o2
n100
o5
o0
v5029
o16
o5
v5028
n2
n2
o5
o0
o2
n-1
v5028
n1
n2
o2
n100
o5
o0
v5031
o16
o5
v5030
n2
n2
o5
o0
o2
n-1
v5030
n1
n2
o2
n100
o5
o0
v5033
o16
o5
v5032
n2
n2
o5
o0
o2
n-1
v5032
n1
n2
o2
n100
o5
o0
v5035
o16
o5
v5034
n2
n2
o5
o0
o2
n-1
v5034
n1
n2
o2
n100
o5
o0
v5037
o16
o5
v5036
n2
n2
o5
o0
o2
n-1
v5036
n1
n2
o2
n100
o5
o0
v5039
o16
o5
v5038
n2
n2
o5
o0
o2
n-1
v5038
n1
n2
o2
n100
o5
o0
v5041
o16
o5
v5040
n2
n2
o5
o0
o2
n-1
v5040
n1
n2
o2
n100
o5
o0
v5043
o16
o5
v5042
n2
n2
o5
o0
o2
n-1
v5042
n1
n2
o2
n100
o5
o0
v5045
o16
o5
v5044
n2
n2
o5
o0
o2
n-1
v5044
n1
n2
o2
n100
o5
o0
v5047
o16
o5
v5046
n2
n2
o5
o0
o2
n-1
v5046
n1
n2
o2
n100
o5
o0
v5049
o16
o5
v5048
n2
n2
o5
o0
o2
n-1
v5048
n1
n2
o2
n100
o5
o0
v5051
o16
o5
v5050
n2
n2
o5
o0
o2
n-1
v5050
n1
n2
o2
n100
o5
o0
v5053
o16
o5
v5052
n2
n2
o5
o0
o2
n-1
v5052
n1
n2
o2
n100
o5
o0
v5055
o16
o5
v5054
n2
n2
o5
o0
o2
n-1
v5054
n1
n2
o2
n100
o5
o0
v5057
o16
o5
v5056
n2
n2
o5
o0
o2
n-1
v5056
n1
n2
o2
n100
o5
o0
v5059
o16
o5
v5058
n2
n2
o5
o0
o2
n-1
v5058
n1
n2
o2
n100
o5
o0
v5061
o16
o5
v5060
n2
n2
o5
o0
o2
n-1
v5060
n1
n2
o2
n100
o5
o0
v5063
o16
o5
v5062
n2
n2
o5
o0
o2
n-1
v5062
n1
n2
o2
n100
o5
o0
v5065
o16
o5
v5064
n2
n2
o5
o0
o2
n-1
v5064
n1
n2
o2
n100
o5
o0
v5067
o16
o5
v5066
n2
n2
o5
o0
o2
n-1
v5066
n1
n2
o2
n100
o5
o0
v5069
o16
o5
v5068
n2
n2
o5
o0
o2
n-1
v5068
n1
n2
o2
n100
o5
o0
v5071
o16
o5
v5070
n2
n2
o5
o0
o2
n-1
v5070
n1
n2
o2
n100
o5
o0
v5073
o16
o5
v5072
n2
n2
o5
o0
o2
n-1
v5072
n1
n2
o2
n100
o5
o0
v5075
o16
o5
v5074
n2
n2
o5
o0
o2
n-1
v5074
n1
n2
o2
n100
o5
o0
v5077
o16
o5
v5076
n2
n2
o5
o0
o2
n-1
v5076
n1
n2
o2
n100
o5
o0
v5079
o16
o5
v5078
n2
n2
o5
o0
o2
n-1
v5078
n1
n2
o2
n100
o5
o0
v5081
o16
o5
v5080
n2
n2
o5
o0
o2
n-1
v5080
n1
n2
o2
n100
o5
o0
v5083
o16
o5
v5082
n2
n2
o5
o0
o2
n-1
v5082
n1
n2
o2
n100
o5
o0
v5085
o16
o5
v5084
n2
n2
o5
o0
o2
n-1
v5084
n1
n2
o2
n100
o5
o0
v5087
o16
o5
v5086
n2
n2
o5
o0
o2
n-1
v5086
n1
n2
o2
n100
o5
o0
v5089
o16
o5
v5088
n2
n2
o5
o0
o2
n-1
v5088
n1
n2
o2
n100
o5
o0
v5091
o16
o5
v5090
n2
n2
o5
o0
o2
n-1
v5090
n1
n2
o2
n100
o5
o0
v5093
o16
o5
v5092
n2
n2
o5
o0
o2
n-1
v5092
n1
n2
o2
n100
o5
o0
v5095
o16
o5
v5094
n2
n2
o5
o0
o2
n-1
v5094
n1
n2
o2
n100
o5
o0
v5097
o16
o5
v5096
n2
n2
o5
o0
o2
n-1
v5096
n1
n2
o2
n100
o5
o0
v5099
o16
o5
v5098
n2
n2
o5
o0
o2
n-1
v5098
n1
n2
o2
n100
o5
o0
v5101
o16
o5
v5100
n2
n2
o5
o0
o2
n-1
v5100
n1
n2
o2
n100
o5
o0
v5103
o16
o5
v5102
n2
n2
o5
o0
o2
n-1
v5102
n1
n2
o2
n100
o5
o0
v5105
o16
o5
v5104
n2
n2
o5
o0
o2
n-1
v5104
n1
n2
o2
n100
o5
o0
v5107
o16
o5
v5106
n2
n2
o5
o0
o2
n-1
v5106
n1
n2
o2
n100
o5
o0
v5109
o16
o5
v5108
n2
n2
o5
o0
o2
n-1
v5108
n1
n2
o2
n100
o5
o0
v5111
o16
o5
v5110
n2
n2
o5
o0
o2
n-1
v5110
n1
n2
o2
n100
o5
o0
v5113
o16
o5
v5112
n2
n2
o5
o0
o2
n-1
v5112
n1
n2
o2
n100
o5
o0
v5115
o16
o5
v5114
n2
n2
o5
o0
o2
n-1
v5114
n1
n2
o2
n100
o5
o0
v5117
o16
o5
v5116
n2
n2
o5
o0
o2
n-1
v5116
n1
n2
o2
n100
o5
o0
v5119
o16
o5
v5118
n2
n2
o5
o0
o2
n-1
v5118
n1
n2
o2
n100
o5
o0
v5121
o16
o5
v5120
n2
n2
o5
o0
o2
n-1
v5120
n1
n2
o2
n100
o5
o0
v5123
o16
o5
v5122
n2
n2
o5
o0
o2
n-1
v5122
n1
n2
o2
n100
o5
o0
v5125
o16
o5
v5124
n2
n2
o5
o0
o2
n-1
v5124
n1
n2
o2
n100
o5
o0
v5127
o16
o5
v5126
n2
n2
o5
o0
o2
n-1
v5126
n1
n2
o2
n100
o5
o0
v5129
o16
o5
v5128
n2
n2
o5
o0
o2
n-1
v5128
n1
n2
o2
n100
o5
o0
v5131
o16
o5
v5130
n2
n2
o5
o0
o2
n-1
v5130
n1
n2
o2
n100
o5
o0
v5133
o16
o5
v5132
n2
n2
o5
o0
o2
n-1
v5132
n1
n2
o2
n100
o5
o0
v5135
o16
o5
v5134
n2
n2
o5
o0
o2
n-1
v5134
n1
n2
o2
n100
o5
o0
v5137
o16
o5
v5136
n2
n2
o5
o0
o2
n-1
v5136
n1
n2
o2
n100
o5
o0
v5139
o16
o5
v5138
n2
n2
o5
o0
o2
n-1
v5138
n1
n2
o2
n100
o5
o0
v5141
o16
o5
v5140
n2
n2
o5
o0
o2
n-1
v5140
n1
n2
o2
n100
o5
o0
v5143
o16
o5
v5142
n2
n2
o5
o0
o2
n-1
v5142
n1
n2
o2
n100
o5
o0
v5145
o16
o5
v5144
n2
n2
o5
o0
o2
n-1
v5144
n1
n2
o2
n100
o5
o0
v5147
o16
o5
v5146
n2
n2
o5
o0
o2
n-1
v5146
n1
n2
o2
n100
o5
o0
v5149
o16
o5
v5148
n2
n2
o5
o0
o2
n-1
v5148
n1
n2
o2
n100
o5
o0
v5151
o16
o5
v5150
n2
n2
o5
o0
o2
n-1
v5150
n1
n2
o2
n100
o5
o0
v5153
o16
o5
v5152
n2
n2
o5
o0
o2
n-1
v5152
n1
n2
o2
n100
o5
o0
v5155
o16
o5
v5154
n2
n2
o5
o0
o2
n-1
v5154
n1
n2
o2
n100
o5
o0
v5157
o16
o5
v5156
n2
n2
o5
o0
o2
n-1
v5156
n1
n2
o2
n100
o5
o0
v5159
o16
o5
v5158
n2
n2
o5
o0
o2
n-1
v5158
n1
n2
o2
n100
o5
o0
v5161
o16
o5
v5160
n2
n2
o5
o0
o2
n-1
v5160
n1
n2
o2
n100
o5
o0
v5163
o16
o5
v5162
n2
n2
o5
o0
o2
n-1
v5162
n1
n2
o2
n100
o5
o0
v5165
o16
o5
v5164
n2
n2
o5
o0
o2
n-1
v5164
n1
n2
o2
n100
o5
o0
v5167
o16
o5
v5166
n2
n2
o5
o0
o2
n-1
v5166
n1
n2
o2
n100
o5
o0
v5169
o16
o5
v5168
n2
n2
o5
o0
o2
n-1
v5168
n1
n2
o2
n100
o5
o0
v5171
o16
o5
v5170
n2
n2
o5
o0
o2
n-1
v5170
n1
n2
o2
n100
o5
o0
v5173
o16
o5
v5172
n2
n2
o5
o0
o2
n-1
v5172
n1
n2
o2
n100
o5
o0
v5175
o16
o5
v5174
n2
n2
o5
o0
o2
n-1
v5174
n1
n2
o2
n100
o5
o0
v5177
o16
o5
v5176
n2
n2
o5
o0
o2
n-1
v5176
n1
n2
o2
n100
o5
o0
v5179
o16
o5
v5178
n2
n2
o5
o0
o2
n-1
v5178
n1
n2
o2
n100
o5
o0
v5181
o16
o5
v5180
n2
n2
o5
o0
o2
n-1
v5180
n1
n2
o2
n100
o5
o0
v5183
o16
o5
v5182
n2
n2
o5
o0
o2
n-1
v5182
n1
n2
o2
n100
o5
o0
v5185
o16
o5
v5184
n2
n2
o5
o0
o2
n-1
v5184
n1
n2
o2
n100
o5
o0
v5187
o16
o5
v5186
n2
n2
o5
o0
o2
n-1
v5186
n1
n2
o2
n100
o5
o0
v5189
o16
o5
v5188
n2
n2
o5
o0
o2
n-1
v5188
n1
n2
o2
n100
o5
o0
v5191
o16
o5
v5190
n2
n2
o5
o0
o2
n-1
v5190
n1
n2
o2
n100
o5
o0
v5193
o16
o5
v5192
n2
n2
o5
o0
o2
n-1
v5192
n1
n2
o2
n100
o5
o0
v5195
o16
o5
v5194
n2
n2
o5
o0
o2
n-1
v5194
n1
n2
o2
n100
o5
o0
v5197
o16
o5
v5196
n2
n2
o5
o0
o2
n-1
v5196
n1
n2
o2
n100
o5
o0
v5199
o16
o5
v5198
n2
n2
o5
o0
o2
n-1
v5198
n1
n2
o2
n100
o5
o0
v5201
o16
o5
v5200
n2
n2
o5
o0
o2
n-1
v5200
n1
n2
o2
n100
o5
o0
v5203
o16
o5
v5202
n2
n2
o5
o0
o2
n-1
v5202
n1
n2
o2
n100
o5
o0
v5205
o16
o5
v5204
n2
n2
o5
o0
o2
n-1
v5204
n1
n2
o2
n100
o5
o0
v5207
o16
o5
v5206
n2
n2
o5
o0
o2
n-1
v5206
n1
n2
o2
n100
o5
o0
v5209
o16
o5
v5208
n2
n2
o5
o0
o2
n-1
v5208
n1
n2
o2
n100
o5
o0
v5211
o16
o5
v5210
n2
n2
o5
o0
o2
n-1
v5210
n1
n2
o2
n100
o5
o0
v5213
o16
o5
v5212
n2
n2
o5
o0
o2
n-1
v5212
n1
n2
o2
n100
o5
o0
v5215
o16
o5
v5214
n2
n2
o5
o0
o2
n-1
v5214
n1
n2
o2
n100
o5
o0
v5217
o16
o5
v5216
n2
n2
o5
o0
o2
n-1
v5216
n1
n2
o2
n100
o5
o0
v5219
o16
o5
v5218
n2
n2
o5
o0
o2
n-1
v5218
n1
n2
o2
n100
o5
o0
v5221
o16
o5
v5220
n2
n2
o5
o0
o2
n-1
v5220
n1
n2
o2
n100
o5
o0
v5223
o16
o5
v5222
n2
n2
o5
o0
o2
n-1
v5222
n1
n2
o2
n100
o5
o0
v5225
o16
o5
v5224
n2
n2
o5
o0
o2
n-1
v5224
n1
n2
o2
n100
o5
o0
v5227
o16
o5
v5226
n2
n2
o5
o0
o2
n-1
v5226
n1
n2
o2
n100
o5
o0
v5229
o16
o5
v5228
n2
n2
o5
o0
o2
n-1
v5228
n1
n2
o2
n100
o5
o0
v5231
o16
o5
v5230
n2
n2
o5
o0
o2
n-1
v5230
n1
n2
o2
n100
o5
o0
v5233
o16
o5
v5232
n2
n2
o5
o0
o2
n-1
v5232
n1
n2
o2
n100
o5
o0
v5235
o16
o5
v5234
n2
n2
o5
o0
o2
n-1
v5234
n1
n2
o2
n100
o5
o0
v5237
o16
o5
v5236
n2
n2
o5
o0
o2
n-1
v5236
n1
n2
o2
n100
o5
o0
v5239
o16
o5
v5238
n2
n2
o5
o0
o2
n-1
v5238
n1
n2
o2
n100
o5
o0
v5241
o16
o5
v5240
n2
n2
o5
o0
o2
n-1
v5240
n1
n2
o2
n100
o5
o0
v5243
o16
o5
v5242
n2
n2
o5
o0
o2
n-1
v5242
n1
n2
o2
n100
o5
o0
v5245
o16
o5
v5244
n2
n2
o5
o0
o2
n-1
v5244
n1
n2
o2
n100
o5
o0
v5247
o16
o5
v5246
n2
n2
o5
o0
o2
n-1
v5246
n1
n2
o2
n100
o5
o0
v5249
o16
o5
v5248
n2
n2
o5
o0
o2
n-1
v5248
n1
n2
o2
n100
o5
o0
v5251
o16
o5
v5250
n2
n2
o5
o0
o2
n-1
v5250
n1
n2
o2
n100
o5
o0
v5253
o16
o5
v5252
n2
n2
o5
o0
o2
n-1
v5252
n1
n2
o2
n100
o5
o0
v5255
o16
o5
v5254
n2
n2
o5
o0
o2
n-1
v5254
n1
n2
o2
n100
o5
o0
v5257
o16
o5
v5256
n2
n2
o5
o0
o2
n-1
v5256
n1
n2
o2
n100
o5
o0
v5259
o16
o5
v5258
n2
n2
o5
o0
o2
n-1
v5258
n1
n2
o2
n100
o5
o0
v5261
o16
o5
v5260
n2
n2
o5
o0
o2
n-1
v5260
n1
n2
o2
n100
o5
o0
v5263
o16
o5
v5262
n2
n2
o5
o0
o2
n-1
v5262
n1
n2
o2
n100
o5
o0
v5265
o16
o5
v5264
n2
n2
o5
o0
o2
n-1
v5264
n1
n2
o2
n100
o5
o0
v5267
o16
o5
v5266
n2
n2
o5
o0
o2
n-1
v5266
n1
n2
o2
n100
o5
o0
v5269
o16
o5
v5268
n2
n2
o5
o0
o2
n-1
v5268
n1
n2
o2
n100
o5
o0
v5271
o16
o5
v5270
n2
n2
o5
o0
o2
n-1
v5270
n1
n2
o2
n100
o5
o0
v5273
o16
o5
v5272
n2
n2
o5
o0
o2
n-1
v5272
n1
n2
o2
n100
o5
o0
v5275
o16
o5
v5274
n2
n2
o5
o0
o2
n-1
v5274
n1
n2
o2
n100
o5
o0
v5277
o16
o5
v5276
n2
n2
o5
o0
o2
n-1
v5276
n1
n2
o2
n100
o5
o0
v5279
o16
o5
v5278
n2
n2
o5
o0
o2
n-1
v5278
n1
n2
o2
n100
o5
o0
v5281
o16
o5
v5280
n2
n2
o5
o0
o2
n-1
v5280
n1
n2
o2
n100
o5
o0
v5283
o16
o5
v5282
n2
n2
o5
o0
o2
n-1
v5282
n1
n2
o2
n100
o5
o0
v5285
o16
o5
v5284
n2
n2
o5
o0
o2
n-1
v5284
n1
n2
o2
n100
o5
o0
v5287
o16
o5
v5286
n2
n2
o5
o0
o2
n-1
v5286
n1
n2
o2
n100
o5
o0
v5289
o16
o5
v5288
n2
n2
o5
o0
o2
n-1
v5288
n1
n2
o2
n100
o5
o0
v5291
o16
o5
v5290
n2
n2
o5
o0
o2
n-1
v5290
n1
n2
o2
n100
o5
o0
v5293
o16
o5
v5292
n2
n2
o5
o0
o2
n-1
v5292
n1
n2
o2
n100
o5
o0
v5295
o16
o5
v5294
n2
n2
o5
o0
o2
n-1
v5294
n1
n2
o2
n100
o5
o0
v5297
o16
o5
v5296
n2
n2
o5
o0
o2
n-1
v5296
n1
n2
o2
n100
o5
o0
v5299
o16
o5
v5298
n2
n2
o5
o0
o2
n-1
v5298
n1
n2
o2
n100
o5
o0
v5301
o16
o5
v5300
n2
n2
o5
o0
o2
n-1
v5300
n1
n2
o2
n100
o5
o0
v5303
o16
o5
v5302
n2
n2
o5
o0
o2
n-1
v5302
n1
n2
o2
n100
o5
o0
v5305
o16
o5
v5304
n2
n2
o5
o0
o2
n-1
v5304
n1
n2
o2
n100
o5
o0
v5307
o16
o5
v5306
n2
n2
o5
o0
o2
n-1
v5306
n1
n2
o2
n100
o5
o0
v5309
o16
o5
v5308
n2
n2
o5
o0
o2
n-1
v5308
n1
n2
o2
n100
o5
o0
v5311
o16
o5
v5310
n2
n2
o5
o0
o2
n-1
v5310
n1
n2
o2
n100
o5
o0
v5313
o16
o5
v5312
n2
n2
o5
o0
o2
n-1
v5312
n1
n2
o2
n100
o5
o0
v5315
o16
o5
v5314
n2
n2
o5
o0
o2
n-1
v5314
n1
n2
o2
n100
o5
o0
v5317
o16
o5
v5316
n2
n2
o5
o0
o2
n-1
v5316
n1
n2
o2
n100
o5
o0
v5319
o16
o5
v5318
n2
n2
o5
o0
o2
n-1
v5318
n1
n2
o2
n100
o5
o0
v5321
o16
o5
v5320
n2
n2
o5
o0
o2
n-1
v5320
n1
n2
o2
n100
o5
o0
v5323
o16
o5
v5322
n2
n2
o5
o0
o2
n-1
v5322
n1
n2
o2
n100
o5
o0
v5325
o16
o5
v5324
n2
n2
o5
o0
o2
n-1
v5324
n1
n2
o2
n100
o5
o0
v5327
o16
o5
v5326
n2
n2
o5
o0
o2
n-1
v5326
n1
n2
o2
n100
o5
o0
v5329
o16
o5
v5328
n2
n2
o5
o0
o2
n-1
v5328
n1
n2
o2
n100
o5
o0
v5331
o16
o5
v5330
n2
n2
o5
o0
o2
n-1
v5330
n1
n2
o2
n100
o5
o0
v5333
o16
o5
v5332
n2
n2
o5
o0
o2
n-1
v5332
n1
n2
o2
n100
o5
o0
v5335
o16
o5
v5334
n2
n2
o5
o0
o2
n-1
v5334
n1
n2
o2
n100
o5
o0
v5337
o16
o5
v5336
n2
n2
o5
o0
o2
n-1
v5336
n1
n2
o2
n100
o5
o0
v5339
o16
o5
v5338
n2
n2
o5
o0
o2
n-1
v5338
n1
n2
o2
n100
o5
o0
v5341
o16
o5
v5340
n2
n2
o5
o0
o2
n-1
v5340
n1
n2
o2
n100
o5
o0
v5343
o16
o5
v5342
n2
n2
o5
o0
o2
n-1
v5342
n1
n2
o2
n100
o5
o0
v5345
o16
o5
v5344
n2
n2
o5
o0
o2
n-1
v5344
n1
n2
o2
n100
o5
o0
v5347
o16
o5
v5346
n2
n2
o5
o0
o2
n-1
v5346
n1
n2
o2
n100
o5
o0
v5349
o16
o5
v5348
n2
n2
o5
o0
o2
n-1
v5348
n1
n2
o2
n100
o5
o0
v5351
o16
o5
v5350
n2
n2
o5
o0
o2
n-1
v5350
n1
n2
o2
n100
o5
o0
v5353
o16
o5
v5352
n2
n2
o5
o0
o2
n-1
v5352
n1
n2
o2
n100
o5
o0
v5355
o16
o5
v5354
n2
n2
o5
o0
o2
n-1
v5354
n1
n2
o2
n100
o5
o0
v5357
o16
o5
v5356
n2
n2
o5
o0
o2
n-1
v5356
n1
n2
o2
n100
o5
o0
v5359
o16
o5
v5358
n2
n2
o5
o0
o2
n-1
v5358
n1
n2
o2
n100
o5
o0
v5361
o16
o5
v5360
n2
n2
o5
o0
o2
n-1
v5360
n1
n2
o2
n100
o5
o0
v5363
o16
o5
v5362
n2
n2
o5
o0
o2
n-1
v5362
n1
n2
o2
n100
o5
o0
v5365
o16
o5
v5364
n2
n2
o5
o0
o2
n-1
v5364
n1
n2
o2
n100
o5
o0
v5367
o16
o5
v5366
n2
n2
o5
o0
o2
n-1
v5366
n1
n2
o2
n100
o5
o0
v5369
o16
o5
v5368
n2
n2
o5
o0
o2
n-1
v5368
n1
n2
o2
n100
o5
o0
v5371
o16
o5
v5370
n2
n2
o5
o0
o2
n-1
v5370
n1
n2
o2
n100
o5
o0
v5373
o16
o5
v5372
n2
n2
o5
o0
o2
n-1
v5372
n1
n2
o2
n100
o5
o0
v5375
o16
o5
v5374
n2
n2
o5
o0
o2
n-1
v5374
n1
n2
o2
n100
o5
o0
v5377
o16
o5
v5376
n2
n2
o5
o0
o2
n-1
v5376
n1
n2
o2
n100
o5
o0
v5379
o16
o5
v5378
n2
n2
o5
o0
o2
n-1
v5378
n1
n2
o2
n100
o5
o0
v5381
o16
o5
v5380
n2
n2
o5
o0
o2
n-1
v5380
n1
n2
o2
n100
o5
o0
v5383
o16
o5
v5382
n2
n2
o5
o0
o2
n-1
v5382
n1
n2
o2
n100
o5
o0
v5385
o16
o5
v5384
n2
n2
o5
o0
o2
n-1
v5384
n1
n2
o2
n100
o5
o0
v5387
o16
o5
v5386
n2
n2
o5
o0
o2
n-1
v5386
n1
n2
o2
n100
o5
o0
v5389
o16
o5
v5388
n2
n2
o5
o0
o2
n-1
v5388
n1
n2
o2
n100
o5
o0
v5391
o16
o5
v5390
n2
n2
o5
o0
o2
n-1
v5390
n1
n2
o2
n100
o5
o0
v5393
o16
o5
v5392
n2
n2
o5
o0
o2
n-1
v5392
n1
n2
o2
n100
o5
o0
v5395
o16
o5
v5394
n2
n2
o5
o0
o2
n-1
v5394
n1
n2
o2
n100
o5
o0
v5397
o16
o5
v5396
n2
n2
o5
o0
o2
n-1
v5396
n1
n2
o2
n100
o5
o0
v5399
o16
o5
v5398
n2
n2
o5
o0
o2
n-1
v5398
n1
n2
o2
n100
o5
o0
v5401
o16
o5
v5400
n2
n2
o5
o0
o2
n-1
v5400
n1
n2
o2
n100
o5
o0
v5403
o16
o5
v5402
n2
n2
o5
o0
o2
n-1
v5402
n1
n2
o2
n100
o5
o0
v5405
o16
o5
v5404
n2
n2
o5
o0
o2
n-1
v5404
n1
n2
o2
n100
o5
o0
v5407
o16
o5
v5406
n2
n2
o5
o0
o2
n-1
v5406
n1
n2
o2
n100
o5
o0
v5409
o16
o5
v5408
n2
n2
o5
o0
o2
n-1
v5408
n1
n2
o2
n100
o5
o0
v5411
o16
o5
v5410
n2
n2
o5
o0
o2
n-1
v5410
n1
n2
o2
n100
o5
o0
v5413
o16
o5
v5412
n2
n2
o5
o0
o2
n-1
v5412
n1
n2
o2
n100
o5
o0
v5415
o16
o5
v5414
n2
n2
o5
o0
o2
n-1
v5414
n1
n2
o2
n100
o5
o0
v5417
o16
o5
v5416
n2
n2
o5
o0
o2
n-1
v5416
n1
n2
o2
n100
o5
o0
v5419
o16
o5
v5418
n2
n2
o5
o0
o2
n-1
v5418
n1
n2
o2
n100
o5
o0
v5421
o16
o5
v5420
n2
n2
o5
o0
o2
n-1
v5420
n1
n2
o2
n100
o5
o0
v5423
o16
o5
v5422
n2
n2
o5
o0
o2
n-1
v5422
n1
n2
o2
n100
o5
o0
v5425
o16
o5
v5424
n2
n2
o5
o0
o2
n-1
v5424
n1
n2
o2
n100
o5
o0
v5427
o16
o5
v5426
n2
n2
o5
o0
o2
n-1
v5426
n1
n2
o2
n100
o5
o0
v5429
o16
o5
v5428
n2
n2
o5
o0
o2
n-1
v5428
n1
n2
o2
n100
o5
o0
v5431
o16
o5
v5430
n2
n2
o5
o0
o2
n-1
v5430
n1
n2
o2
n100
o5
o0
v5433
o16
o5
v5432
n2
n2
o5
o0
o2
n-1
v5432
n1
n2
o2
n100
o5
o0
v5435
o16
o5
v5434
n2
n2
o5
o0
o2
n-1
v5434
n1
n2
o2
n100
o5
o0
v5437
o16
o5
v5436
n2
n2
o5
o0
o2
n-1
v5436
n1
n2
o2
n100
o5
o0
v5439
o16
o5
v5438
n2
n2
o5
o0
o2
n-1
v5438
n1
n2
o2
n100
o5
o0
v5441
o16
o5
v5440
n2
n2
o5
o0
o2
n-1
v5440
n1
n2
o2
n100
o5
o0
v5443
o16
o5
v5442
n2
n2
o5
o0
o2
n-1
v5442
n1
n2
o2
n100
o5
o0
v5445
o16
o5
v5444
n2
n2
o5
o0
o2
n-1
v5444
n1
n2
o2
n100
o5
o0
v5447
o16
o5
v5446
n2
n2
o5
o0
o2
n-1
v5446
n1
n2
o2
n100
o5
o0
v5449
o16
o5
v5448
n2
n2
o5
o0
o2
n-1
v5448
n1
n2
o2
n100
o5
o0
v5451
o16
o5
v5450
n2
n2
o5
o0
o2
n-1
v5450
n1
n2
o2
n100
o5
o0
v5453
o16
o5
v5452
n2
n2
o5
o0
o2
n-1
v5452
n1
n2
o2
n100
o5
o0
v5455
o16
o5
v5454
n2
n2
o5
o0
o2
n-1
v5454
n1
n2
o2
n100
o5
o0
v5457
o16
o5
v5456
n2
n2
o5
o0
o2
n-1
v5456
n1
n2
o2
n100
o5
o0
v5459
o16
o5
v5458
n2
n2
o5
o0
o2
n-1
v5458
n1
n2
o2
n100
o5
o0
v5461
o16
o5
v5460
n2
n2
o5
o0
o2
n-1
v5460
n1
n2
o2
n100
o5
o0
v5463
o16
o5
v5462
n2
n2
o5
o0
o2
n-1
v5462
n1
n2
o2
n100
o5
o0
v5465
o16
o5
v5464
n2
n2
o5
o0
o2
n-1
v5464
n1
n2
o2
n100
o5
o0
v5467
o16
o5
v5466
n2
n2
o5
o0
o2
n-1
v5466
n1
n2
o2
n100
o5
o0
v5469
o16
o5
v5468
n2
n2
o5
o0
o2
n-1
v5468
n1
n2
o2
n100
o5
o0
v5471
o16
o5
v5470
n2
n2
o5
o0
o2
n-1
v5470
n1
n2
o2
n100
o5
o0
v5473
o16
o5
v5472
n2
n2
o5
o0
o2
n-1
v5472
n1
n2
o2
n100
o5
o0
v5475
o16
o5
v5474
n2
n2
o5
o0
o2
n-1
v5474
n1
n2
o2
n100
o5
o0
v5477
o16
o5
v5476
n2
n2
o5
o0
o2
n-1
v5476
n1
n2
o2
n100
o5
o0
v5479
o16
o5
v5478
n2
n2
o5
o0
o2
n-1
v5478
n1
n2
o2
n100
o5
o0
v5481
o16
o5
v5480
n2
n2
o5
o0
o2
n-1
v5480
n1
n2
o2
n100
o5
o0
v5483
o16
o5
v5482
n2
n2
o5
o0
o2
n-1
v5482
n1
n2
o2
n100
o5
o0
v5485
o16
o5
v5484
n2
n2
o5
o0
o2
n-1
v5484
n1
n2
o2
n100
o5
o0
v5487
o16
o5
v5486
n2
n2
o5
o0
o2
n-1
v5486
n1
n2
o2
n100
o5
o0
v5489
o16
o5
v5488
n2
n2
o5
o0
o2
n-1
v5488
n1
n2
o2
n100
o5
o0
v5491
o16
o5
v5490
n2
n2
o5
o0
o2
n-1
v5490
n1
n2
o2
n100
o5
o0
v5493
o16
o5
v5492
n2
n2
o5
o0
o2
n-1
v5492
n1
n2
o2
n100
o5
o0
v5495
o16
o5
v5494
n2
n2
o5
o0
o2
n-1
v5494
n1
n2
o2
n100
o5
o0
v5497
o16
o5
v5496
n2
n2
o5
o0
o2
n-1
v5496
n1
n2
o2
n100
o5
o0
v5499
o16
o5
v5498
n2
n2
o5
o0
o2
n-1
v5498
n1
n2
o2
n100
o5
o0
v5501
o16
o5
v5500
n2
n2
o5
o0
o2
n-1
v5500
n1
n2
o2
n100
o5
o0
v5503
o16
o5
v5502
n2
n2
o5
o0
o2
n-1
v5502
n1
n2
o2
n100
o5
o0
v5505
o16
o5
v5504
n2
n2
o5
o0
o2
n-1
v5504
n1
n2
o2
n100
o5
o0
v5507
o16
o5
v5506
n2
n2
o5
o0
o2
n-1
v5506
n1
n2
o2
n100
o5
o0
v5509
o16
o5
v5508
n2
n2
o5
o0
o2
n-1
v5508
n1
n2
o2
n100
o5
o0
v5511
o16
o5
v5510
n2
n2
o5
o0
o2
n-1
v5510
n1
n2
o2
n100
o5
o0
v5513
o16
o5
v5512
n2
n2
o5
o0
o2
n-1
v5512
n1
n2
o2
n100
o5
o0
v5515
o16
o5
v5514
n2
n2
o5
o0
o2
n-1
v5514
n1
n2
o2
n100
o5
o0
v5517
o16
o5
v5516
n2
n2
o5
o0
o2
n-1
v5516
n1
n2
o2
n100
o5
o0
v5519
o16
o5
v5518
n2
n2
o5
o0
o2
n-1
v5518
n1
n2
o2
n100
o5
o0
v5521
o16
o5
v5520
n2
n2
o5
o0
o2
n-1
v5520
n1
n2
o2
n100
o5
o0
v5523
o16
o5
v5522
n2
n2
o5
o0
o2
n-1
v5522
n1
n2
o2
n100
o5
o0
v5525
o16
o5
v5524
n2
n2
o5
o0
o2
n-1
v5524
n1
n2
o2
n100
o5
o0
v5527
o16
o5
v5526
n2
n2
o5
o0
o2
n-1
v5526
n1
n2
o2
n100
o5
o0
v5529
o16
o5
v5528
n2
n2
o5
o0
o2
n-1
v5528
n1
n2
o2
n100
o5
o0
v5531
o16
o5
v5530
n2
n2
o5
o0
o2
n-1
v5530
n1
n2
o2
n100
o5
o0
v5533
o16
o5
v5532
n2
n2
o5
o0
o2
n-1
v5532
n1
n2
o2
n100
o5
o0
v5535
o16
o5
v5534
n2
n2
o5
o0
o2
n-1
v5534
n1
n2
o2
n100
o5
o0
v5537
o16
o5
v5536
n2
n2
o5
o0
o2
n-1
v5536
n1
n2
o2
n100
o5
o0
v5539
o16
o5
v5538
n2
n2
o5
o0
o2
n-1
v5538
n1
n2
o2
n100
o5
o0
v5541
o16
o5
v5540
n2
n2
o5
o0
o2
n-1
v5540
n1
n2
o2
n100
o5
o0
v5543
o16
o5
v5542
n2
n2
o5
o0
o2
n-1
v5542
n1
n2
o2
n100
o5
o0
v5545
o16
o5
v5544
n2
n2
o5
o0
o2
n-1
v5544
n1
n2
o2
n100
o5
o0
v5547
o16
o5
v5546
n2
n2
o5
o0
o2
n-1
v5546
n1
n2
o2
n100
o5
o0
v5549
o16
o5
v5548
n2
n2
o5
o0
o2
n-1
v5548
n1
n2
o2
n100
o5
o0
v5551
o16
o5
v5550
n2
n2
o5
o0
o2
n-1
v5550
n1
n2
o2
n100
o5
o0
v5553
o16
o5
v5552
n2
n2
o5
o0
o2
n-1
v5552
n1
n2
o2
n100
o5
o0
v5555
o16
o5
v5554
n2
n2
o5
o0
o2
n-1
v5554
n1
n2
o2
n100
o5
o0
v5557
o16
o5
v5556
n2
n2
o5
o0
o2
n-1
v5556
n1
n2
o2
n100
o5
o0
v5559
o16
o5
v5558
n2
n2
o5
o0
o2
n-1
v5558
n1
n2
o2
n100
o5
o0
v5561
o16
o5
v5560
n2
n2
o5
o0
o2
n-1
v5560
n1
n2
o2
n100
o5
o0
v5563
o16
o5
v5562
n2
n2
o5
o0
o2
n-1
v5562
n1
n2
o2
n100
o5
o0
v5565
o16
o5
v5564
n2
n2
o5
o0
o2
n-1
v5564
n1
n2
o2
n100
o5
o0
v5567
o16
o5
v5566
n2
n2
o5
o0
o2
n-1
v5566
n1
n2
o2
n100
o5
o0
v5569
o16
o5
v5568
n2
n2
o5
o0
o2
n-1
v5568
n1
n2
o2
n100
o5
o0
v5571
o16
o5
v5570
n2
n2
o5
o0
o2
n-1
v5570
n1
n2
o2
n100
o5
o0
v5573
o16
o5
v5572
n2
n2
o5
o0
o2
n-1
v5572
n1
n2
o2
n100
o5
o0
v5575
o16
o5
v5574
n2
n2
o5
o0
o2
n-1
v5574
n1
n2
o2
n100
o5
o0
v5577
o16
o5
v5576
n2
n2
o5
o0
o2
n-1
v5576
n1
n2
o2
n100
o5
o0
v5579
o16
o5
v5578
n2
n2
o5
o0
o2
n-1
v5578
n1
n2
o2
n100
o5
o0
v5581
o16
o5
v5580
n2
n2
o5
o0
o2
n-1
v5580
n1
n2
o2
n100
o5
o0
v5583
o16
o5
v5582
n2
n2
o5
o0
o2
n-1
v5582
n1
n2
o2
n100
o5
o0
v5585
o16
o5
v5584
n2
n2
o5
o0
o2
n-1
v5584
n1
n2
o2
n100
o5
o0
v5587
o16
o5
v5586
n2
n2
o5
o0
o2
n-1
v5586
n1
n2
o2
n100
o5
o0
v5589
o16
o5
v5588
n2
n2
o5
o0
o2
n-1
v5588
n1
n2
o2
n100
o5
o0
v5591
o16
o5
v5590
n2
n2
o5
o0
o2
n-1
v5590
n1
n2
o2
n100
o5
o0
v5593
o16
o5
v5592
n2
n2
o5
o0
o2
n-1
v5592
n1
n2
o2
n100
o5
o0
v5595
o16
o5
v5594
n2
n2
o5
o0
o2
n-1
v5594
n1
n2
o2
n100
o5
o0
v5597
o16
o5
v5596
n2
n2
o5
o0
o2
n-1
v5596
n1
n2
o2
n100
o5
o0
v5599
o16
o5
v5598
n2
n2
o5
o0
o2
n-1
v5598
n1
n2
o2
n100
o5
o0
v5601
o16
o5
v5600
n2
n2
o5
o0
o2
n-1
v5600
n1
n2
o2
n100
o5
o0
v5603
o16
o5
v5602
n2
n2
o5
o0
o2
n-1
v5602
n1
n2
o2
n100
o5
o0
v5605
o16
o5
v5604
n2
n2
o5
o0
o2
n-1
v5604
n1
n2
o2
n100
o5
o0
v5607
o16
o5
v5606
n2
n2
o5
o0
o2
n-1
v5606
n1
n2
o2
n100
o5
o0
v5609
o16
o5
v5608
n2
n2
o5
o0
o2
n-1
v5608
n1
n2
o2
n100
o5
o0
v5611
o16
o5
v5610
n2
n2
o5
o0
o2
n-1
v5610
n1
n2
o2
n100
o5
o0
v5613
o16
o5
v5612
n2
n2
o5
o0
o2
n-1
v5612
n1
n2
o2
n100
o5
o0
v5615
o16
o5
v5614
n2
n2
o5
o0
o2
n-1
v5614
n1
n2
o2
n100
o5
o0
v5617
o16
o5
v5616
n2
n2
o5
o0
o2
n-1
v5616
n1
n2
o2
n100
o5
o0
v5619
o16
o5
v5618
n2
n2
o5
o0
o2
n-1
v5618
n1
n2
o2
n100
o5
o0
v5621
o16
o5
v5620
n2
n2
o5
o0
o2
n-1
v5620
n1
n2
o2
n100
o5
o0
v5623
o16
o5
v5622
n2
n2
o5
o0
o2
n-1
v5622
n1
n2
o2
n100
o5
o0
v5625
o16
o5
v5624
n2
n2
o5
o0
o2
n-1
v5624
n1
n2
o2
n100
o5
o0
v5627
o16
o5
v5626
n2
n2
o5
o0
o2
n-1
v5626
n1
n2
o2
n100
o5
o0
v5629
o16
o5
v5628
n2
n2
o5
o0
o2
n-1
v5628
n1
n2
o2
n100
o5
o0
v5631
o16
o5
v5630
n2
n2
o5
o0
o2
n-1
v5630
n1
n2
o2
n100
o5
o0
v5633
o16
o5
v5632
n2
n2
o5
o0
o2
n-1
v5632
n1
n2
o2
n100
o5
o0
v5635
o16
o5
v5634
n2
n2
o5
o0
o2
n-1
v5634
n1
n2
o2
n100
o5
o0
v5637
o16
o5
v5636
n2
n2
o5
o0
o2
n-1
v5636
n1
n2
o2
n100
o5
o0
v5639
o16
o5
v5638
n2
n2
o5
o0
o2
n-1
v5638
n1
n2
o2
n100
o5
o0
v5641
o16
o5
v5640
n2
n2
o5
o0
o2
n-1
v5640
n1
n2
o2
n100
o5
o0
v5643
o16
o5
v5642
n2
n2
o5
o0
o2
n-1
v5642
n1
n2
o2
n100
o5
o0
v5645
o16
o5
v5644
n2
n2
o5
o0
o2
n-1
v5644
n1
n2
o2
n100
o5
o0
v5647
o16
o5
v5646
n2
n2
o5
o0
o2
n-1
v5646
n1
n2
o2
n100
o5
o0
v5649
o16
o5
v5648
n2
n2
o5
o0
o2
n-1
v5648
n1
n2
o2
n100
o5
o0
v5651
o16
o5
v5650
n2
n2
o5
o0
o2
n-1
v5650
n1
n2
o2
n100
o5
o0
v5653
o16
o5
v5652
n2
n2
o5
o0
o2
n-1
v5652
n1
n2
o2
n100
o5
o0
v5655
o16
o5
v5654
n2
n2
o5
o0
o2
n-1
v5654
n1
n2
o2
n100
o5
o0
v5657
o16
o5
v5656
n2
n2
o5
o0
o2
n-1
v5656
n1
n2
o2
n100
o5
o0
v5659
o16
o5
v5658
n2
n2
o5
o0
o2
n-1
v5658
n1
n2
o2
n100
o5
o0
v5661
o16
o5
v5660
n2
n2
o5
o0
o2
n-1
v5660
n1
n2
o2
n100
o5
o0
v5663
o16
o5
v5662
n2
n2
o5
o0
o2
n-1
v5662
n1
n2
o2
n100
o5
o0
v5665
o16
o5
v5664
n2
n2
o5
o0
o2
n-1
v5664
n1
n2
o2
n100
o5
o0
v5667
o16
o5
v5666
n2
n2
o5
o0
o2
n-1
v5666
n1
n2
o2
n100
o5
o0
v5669
o16
o5
v5668
n2
n2
o5
o0
o2
n-1
v5668
n1
n2
o2
n100
o5
o0
v5671
o16
o5
v5670
n2
n2
o5
o0
o2
n-1
v5670
n1
n2
o2
n100
o5
o0
v5673
o16
o5
v5672
n2
n2
o5
o0
o2
n-1
v5672
n1
n2
o2
n100
o5
o0
v5675
o16
o5
v5674
n2
n2
o5
o0
o2
n-1
v5674
n1
n2
o2
n100
o5
o0
v5677
o16
o5
v5676
n2
n2
o5
o0
o2
n-1
v5676
n1
n2
o2
n100
o5
o0
v5679
o16
o5
v5678
n2
n2
o5
o0
o2
n-1
v5678
n1
n2
o2
n100
o5
o0
v5681
o16
o5
v5680
n2
n2
o5
o0
o2
n-1
v5680
n1
n2
o2
n100
o5
o0
v5683
o16
o5
v5682
n2
n2
o5
o0
o2
n-1
v5682
n1
n2
o2
n100
o5
o0
v5685
o16
o5
v5684
n2
n2
o5
o0
o2
n-1
v5684
n1
n2
o2
n100
o5
o0
v5687
o16
o5
v5686
n2
n2
o5
o0
o2
n-1
v5686
n1
n2
o2
n100
o5
o0
v5689
o16
o5
v5688
n2
n2
o5
o0
o2
n-1
v5688
n1
n2
o2
n100
o5
o0
v5691
o16
o5
v5690
n2
n2
o5
o0
o2
n-1
v5690
n1
n2
o2
n100
o5
o0
v5693
o16
o5
v5692
n2
n2
o5
o0
o2
n-1
v5692
n1
n2
o2
n100
o5
o0
v5695
o16
o5
v5694
n2
n2
o5
o0
o2
n-1
v5694
n1
n2
o2
n100
o5
o0
v5697
o16
o5
v5696
n2
n2
o5
o0
o2
n-1
v5696
n1
n2
o2
n100
o5
o0
v5699
o16
o5
v5698
n2
n2
o5
o0
o2
n-1
v5698
n1
n2
o2
n100
o5
o0
v5701
o16
o5
v5700
n2
n2
o5
o0
o2
n-1
v5700
n1
n2
o2
n100
o5
o0
v5703
o16
o5
v5702
n2
n2
o5
o0
o2
n-1
v5702
n1
n2
o2
n100
o5
o0
v5705
o16
o5
v5704
n2
n2
o5
o0
o2
n-1
v5704
n1
n2
o2
n100
o5
o0
v5707
o16
o5
v5706
n2
n2
o5
o0
o2
n-1
v5706
n1
n2
o2
n100
o5
o0
v5709
o16
o5
v5708
n2
n2
o5
o0
o2
n-1
v5708
n1
n2
o2
n100
o5
o0
v5711
o16
o5
v5710
n2
n2
o5
o0
o2
n-1
v5710
n1
n2
o2
n100
o5
o0
v5713
o16
o5
v5712
n2
n2
o5
o0
o2
n-1
v5712
n1
n2
o2
n100
o5
o0
v5715
o16
o5
v5714
n2
n2
o5
o0
o2
n-1
v5714
n1
n2
o2
n100
o5
o0
v5717
o16
o5
v5716
n2
n2
o5
o0
o2
n-1
v5716
n1
n2
o2
n100
o5
o0
v5719
o16
o5
v5718
n2
n2
o5
o0
o2
n-1
v5718
n1
n2
o2
n100
o5
o0
v5721
o16
o5
v5720
n2
n2
o5
o0
o2
n-1
v5720
n1
n2
o2
n100
o5
o0
v5723
o16
o5
v5722
n2
n2
o5
o0
o2
n-1
v5722
n1
n2
o2
n100
o5
o0
v5725
o16
o5
v5724
n2
n2
o5
o0
o2
n-1
v5724
n1
n2
o2
n100
o5
o0
v5727
o16
o5
v5726
n2
n2
o5
o0
o2
n-1
v5726
n1
n2
o2
n100
o5
o0
v5729
o16
o5
v5728
n2
n2
o5
o0
o2
n-1
v5728
n1
n2
o2
n100
o5
o0
v5731
o16
o5
v5730
n2
n2
o5
o0
o2
n-1
v5730
n1
n2
o2
n100
o5
o0
v5733
o16
o5
v5732
n2
n2
o5
o0
o2
n-1
v5732
n1
n2
o2
n100
o5
o0
v5735
o16
o5
v5734
n2
n2
o5
o0
o2
n-1
v5734
n1
n2
o2
n100
o5
o0
v5737
o16
o5
v5736
n2
n2
o5
o0
o2
n-1
v5736
n1
n2
o2
n100
o5
o0
v5739
o16
o5
v5738
n2
n2
o5
o0
o2
n-1
v5738
n1
n2
o2
n100
o5
o0
v5741
o16
o5
v5740
n2
n2
o5
o0
o2
n-1
v5740
n1
n2
o2
n100
o5
o0
v5743
o16
o5
v5742
n2
n2
o5
o0
o2
n-1
v5742
n1
n2
o2
n100
o5
o0
v5745
o16
o5
v5744
n2
n2
o5
o0
o2
n-1
v5744
n1
n2
o2
n100
o5
o0
v5747
o16
o5
v5746
n2
n2
o5
o0
o2
n-1
v5746
n1
n2
o2
n100
o5
o0
v5749
o16
o5
v5748
n2
n2
o5
o0
o2
n-1
v5748
n1
n2
o2
n100
o5
o0
v5751
o16
o5
v5750
n2
n2
o5
o0
o2
n-1
v5750
n1
n2
o2
n100
o5
o0
v5753
o16
o5
v5752
n2
n2
o5
o0
o2
n-1
v5752
n1
n2
o2
n100
o5
o0
v5755
o16
o5
v5754
n2
n2
o5
o0
o2
n-1
v5754
n1
n2
o2
n100
o5
o0
v5757
o16
o5
v5756
n2
n2
o5
o0
o2
n-1
v5756
n1
n2
o2
n100
o5
o0
v5759
o16
o5
v5758
n2
n2
o5
o0
o2
n-1
v5758
n1
n2
o2
n100
o5
o0
v5761
o16
o5
v5760
n2
n2
o5
o0
o2
n-1
v5760
n1
n2
o2
n100
o5
o0
v5763
o16
o5
v5762
n2
n2
o5
o0
o2
n-1
v5762
n1
n2
o2
n100
o5
o0
v5765
o16
o5
v5764
n2
n2
o5
o0
o2
n-1
v5764
n1
n2
o2
n100
o5
o0
v5767
o16
o5
v5766
n2
n2
o5
o0
o2
n-1
v5766
n1
n2
o2
n100
o5
o0
v5769
o16
o5
v5768
n2
n2
o5
o0
o2
n-1
v5768
n1
n2
o2
n100
o5
o0
v5771
o16
o5
v5770
n2
n2
o5
o0
o2
n-1
v5770
n1
n2
o2
n100
o5
o0
v5773
o16
o5
v5772
n2
n2
o5
o0
o2
n-1
v5772
n1
n2
o2
n100
o5
o0
v5775
o16
o5
v5774
n2
n2
o5
o0
o2
n-1
v5774
n1
n2
o2
n100
o5
o0
v5777
o16
o5
v5776
n2
n2
o5
o0
o2
n-1
v5776
n1
n2
o2
n100
o5
o0
v5779
o16
o5
v5778
n2
n2
o5
o0
o2
n-1
v5778
n1
n2
o2
n100
o5
o0
v5781
o16
o5
v5780
n2
n2
o5
o0
o2
n-1
v5780
n1
n2
o2
n100
o5
o0
v5783
o16
o5
v5782
n2
n2
o5
o0
o2
n-1
v5782
n1
n2
o2
n100
o5
o0
v5785
o16
o5
v5784
n2
n2
o5
o0
o2
n-1
v5784
n1
n2
o2
n100
o5
o0
v5787
o16
o5
v5786
n2
n2
o5
o0
o2
n-1
v5786
n1
n2
o2
n100
o5
o0
v5789
o16
o5
v5788
n2
n2
o5
o0
o2
n-1
v5788
n1
n2
o2
n100
o5
o0
v5791
o16
o5
v5790
n2
n2
o5
o0
o2
n-1
v5790
n1
n2
o2
n100
o5
o0
v5793
o16
o5
v5792
n2
n2
o5
o0
o2
n-1
v5792
n1
n2
o2
n100
o5
o0
v5795
o16
o5
v5794
n2
n2
o5
o0
o2
n-1
v5794
n1
n2
o2
n100
o5
o0
v5797
o16
o5
v5796
n2
n2
o5
o0
o2
n-1
v5796
n1
n2
o2
n100
o5
o0
v5799
o16
o5
v5798
n2
n2
o5
o0
o2
n-1
v5798
n1
n2
o2
n100
o5
o0
v5801
o16
o5
v5800
n2
n2
o5
o0
o2
n-1
v5800
n1
n2
o2
n100
o5
o0
v5803
o16
o5
v5802
n2
n2
o5
o0
o2
n-1
v5802
n1
n2
o2
n100
o5
o0
v5805
o16
o5
v5804
n2
n2
o5
o0
o2
n-1
v5804
n1
n2
o2
n100
o5
o0
v5807
o16
o5
v5806
n2
n2
o5
o0
o2
n-1
v5806
n1
n2
o2
n100
o5
o0
v5809
o16
o5
v5808
n2
n2
o5
o0
o2
n-1
v5808
n1
n2
o2
n100
o5
o0
v5811
o16
o5
v5810
n2
n2
o5
o0
o2
n-1
v5810
n1
n2
o2
n100
o5
o0
v5813
o16
o5
v5812
n2
n2
o5
o0
o2
n-1
v5812
n1
n2
o2
n100
o5
o0
v5815
o16
o5
v5814
n2
n2
o5
o0
o2
n-1
v5814
n1
n2
o2
n100
o5
o0
v5817
o16
o5
v5816
n2
n2
o5
o0
o2
n-1
v5816
n1
n2
o2
n100
o5
o0
v5819
o16
o5
v5818
n2
n2
o5
o0
o2
n-1
v5818
n1
n2
o2
n100
o5
o0
v5821
o16
o5
v5820
n2
n2
o5
o0
o2
n-1
v5820
n1
n2
o2
n100
o5
o0
v5823
o16
o5
v5822
n2
n2
o5
o0
o2
n-1
v5822
n1
n2
o2
n100
o5
o0
v5825
o16
o5
v5824
n2
n2
o5
o0
o2
n-1
v5824
n1
n2
o2
n100
o5
o0
v5827
o16
o5
v5826
n2
n2
o5
o0
o2
n-1
v5826
n1
n2
o2
n100
o5
o0
v5829
o16
o5
v5828
n2
n2
o5
o0
o2
n-1
v5828
n1
n2
o2
n100
o5
o0
v5831
o16
o5
v5830
n2
n2
o5
o0
o2
n-1
v5830
n1
n2
o2
n100
o5
o0
v5833
o16
o5
v5832
n2
n2
o5
o0
o2
n-1
v5832
n1
n2
o2
n100
o5
o0
v5835
o16
o5
v5834
n2
n2
o5
o0
o2
n-1
v5834
n1
n2
o2
n100
o5
o0
v5837
o16
o5
v5836
n2
n2
o5
o0
o2
n-1
v5836
n1
n2
o2
n100
o5
o0
v5839
o16
o5
v5838
n2
n2
o5
o0
o2
n-1
v5838
n1
n2
o2
n100
o5
o0
v5841
o16
o5
v5840
n2
n2
o5
o0
o2
n-1
v5840
n1
n2
o2
n100
o5
o0
v5843
o16
o5
v5842
n2
n2
o5
o0
o2
n-1
v5842
n1
n2
o2
n100
o5
o0
v5845
o16
o5
v5844
n2
n2
o5
o0
o2
n-1
v5844
n1
n2
o2
n100
o5
o0
v5847
o16
o5
v5846
n2
n2
o5
o0
o2
n-1
v5846
n1
n2
o2
n100
o5
o0
v5849
o16
o5
v5848
n2
n2
o5
o0
o2
n-1
v5848
n1
n2
o2
n100
o5
o0
v5851
o16
o5
v5850
n2
n2
o5
o0
o2
n-1
v5850
n1
n2
o2
n100
o5
o0
v5853
o16
o5
v5852
n2
n2
o5
o0
o2
n-1
v5852
n1
n2
o2
n100
o5
o0
v5855
o16
o5
v5854
n2
n2
o5
o0
o2
n-1
v5854
n1
n2
o2
n100
o5
o0
v5857
o16
o5
v5856
n2
n2
o5
o0
o2
n-1
v5856
n1
n2
o2
n100
o5
o0
v5859
o16
o5
v5858
n2
n2
o5
o0
o2
n-1
v5858
n1
n2
o2
n100
o5
o0
v5861
o16
o5
v5860
n2
n2
o5
o0
o2
n-1
v5860
n1
n2
o2
n100
o5
o0
v5863
o16
o5
v5862
n2
n2
o5
o0
o2
n-1
v5862
n1
n2
o2
n100
o5
o0
v5865
o16
o5
v5864
n2
n2
o5
o0
o2
n-1
v5864
n1
n2
o2
n100
o5
o0
v5867
o16
o5
v5866
n2
n2
o5
o0
o2
n-1
v5866
n1
n2
o2
n100
o5
o0
v5869
o16
o5
v5868
n2
n2
o5
o0
o2
n-1
v5868
n1
n2
o2
n100
o5
o0
v5871
o16
o5
v5870
n2
n2
o5
o0
o2
n-1
v5870
n1
n2
o2
n100
o5
o0
v5873
o16
o5
v5872
n2
n2
o5
o0
o2
n-1
v5872
n1
n2
o2
n100
o5
o0
v5875
o16
o5
v5874
n2
n2
o5
o0
o2
n-1
v5874
n1
n2
o2
n100
o5
o0
v5877
o16
o5
v5876
n2
n2
o5
o0
o2
n-1
v5876
n1
n2
o2
n100
o5
o0
v5879
o16
o5
v5878
n2
n2
o5
o0
o2
n-1
v5878
n1
n2
o2
n100
o5
o0
v5881
o16
o5
v5880
n2
n2
o5
o0
o2
n-1
v5880
n1
n2
o2
n100
o5
o0
v5883
o16
o5
v5882
n2
n2
o5
o0
o2
n-1
v5882
n1
n2
o2
n100
o5
o0
v5885
o16
o5
v5884
n2
n2
o5
o0
o2
n-1
v5884
n1
n2
o2
n100
o5
o0
v5887
o16
o5
v5886
n2
n2
o5
o0
o2
n-1
v5886
n1
n2
o2
n100
o5
o0
v5889
o16
o5
v5888
n2
n2
o5
o0
o2
n-1
v5888
n1
n2
o2
n100
o5
o0
v5891
o16
o5
v5890
n2
n2
o5
o0
o2
n-1
v5890
n1
n2
o2
n100
o5
o0
v5893
o16
o5
v5892
n2
n2
o5
o0
o2
n-1
v5892
n1
n2
o2
n100
o5
o0
v5895
o16
o5
v5894
n2
n2
o5
o0
o2
n-1
v5894
n1
n2
o2
n100
o5
o0
v5897
o16
o5
v5896
n2
n2
o5
o0
o2
n-1
v5896
n1
n2
o2
n100
o5
o0
v5899
o16
o5
v5898
n2
n2
o5
o0
o2
n-1
v5898
n1
n2
o2
n100
o5
o0
v5901
o16
o5
v5900
n2
n2
o5
o0
o2
n-1
v5900
n1
n2
o2
n100
o5
o0
v5903
o16
o5
v5902
n2
n2
o5
o0
o2
n-1
v5902
n1
n2
o2
n100
o5
o0
v5905
o16
o5
v5904
n2
n2
o5
o0
o2
n-1
v5904
n1
n2
o2
n100
o5
o0
v5907
o16
o5
v5906
n2
n2
o5
o0
o2
n-1
v5906
n1
n2
o2
n100
o5
o0
v5909
o16
o5
v5908
n2
n2
o5
o0
o2
n-1
v5908
n1
n2
o2
n100
o5
o0
v5911
o16
o5
v5910
n2
n2
o5
o0
o2
n-1
v5910
n1
n2
o2
n100
o5
o0
v5913
o16
o5
v5912
n2
n2
o5
o0
o2
n-1
v5912
n1
n2
o2
n100
o5
o0
v5915
o16
o5
v5914
n2
n2
o5
o0
o2
n-1
v5914
n1
n2
o2
n100
o5
o0
v5917
o16
o5
v5916
n2
n2
o5
o0
o2
n-1
v5916
n1
n2
o2
n100
o5
o0
v5919
o16
o5
v5918
n2
n2
o5
o0
o2
n-1
v5918
n1
n2
o2
n100
o5
o0
v5921
o16
o5
v5920
n2
n2
o5
o0
o2
n-1
v5920
n1
n2
o2
n100
o5
o0
v5923
o16
o5
v5922
n2
n2
o5
o0
o2
n-1
v5922
n1
n2
o2
n100
o5
o0
v5925
o16
o5
v5924
n2
n2
o5
o0
o2
n-1
v5924
n1
n2
o2
n100
o5
o0
v5927
o16
o5
v5926
n2
n2
o5
o0
o2
n-1
v5926
n1
n2
o2
n100
o5
o0
v5929
o16
o5
v5928
n2
n2
o5
o0
o2
n-1
v5928
n1
n2
o2
n100
o5
o0
v5931
o16
o5
v5930
n2
n2
o5
o0
o2
n-1
v5930
n1
n2
o2
n100
o5
o0
v5933
o16
o5
v5932
n2
n2
o5
o0
o2
n-1
v5932
n1
n2
o2
n100
o5
o0
v5935
o16
o5
v5934
n2
n2
o5
o0
o2
n-1
v5934
n1
n2
o2
n100
o5
o0
v5937
o16
o5
v5936
n2
n2
o5
o0
o2
n-1
v5936
n1
n2
o2
n100
o5
o0
v5939
o16
o5
v5938
n2
n2
o5
o0
o2
n-1
v5938
n1
n2
o2
n100
o5
o0
v5941
o16
o5
v5940
n2
n2
o5
o0
o2
n-1
v5940
n1
n2
o2
n100
o5
o0
v5943
o16
o5
v5942
n2
n2
o5
o0
o2
n-1
v5942
n1
n2
o2
n100
o5
o0
v5945
o16
o5
v5944
n2
n2
o5
o0
o2
n-1
v5944
n1
n2
o2
n100
o5
o0
v5947
o16
o5
v5946
n2
n2
o5
o0
o2
n-1
v5946
n1
n2
o2
n100
o5
o0
v5949
o16
o5
v5948
n2
n2
o5
o0
o2
n-1
v5948
n1
n2
o2
n100
o5
o0
v5951
o16
o5
v5950
n2
n2
o5
o0
o2
n-1
v5950
n1
n2
o2
n100
o5
o0
v5953
o16
o5
v5952
n2
n2
o5
o0
o2
n-1
v5952
n1
n2
o2
n100
o5
o0
v5955
o16
o5
v5954
n2
n2
o5
o0
o2
n-1
v5954
n1
n2
o2
n100
o5
o0
v5957
o16
o5
v5956
n2
n2
o5
o0
o2
n-1
v5956
n1
n2
o2
n100
o5
o0
v5959
o16
o5
v5958
n2
n2
o5
o0
o2
n-1
v5958
n1
n2
o2
n100
o5
o0
v5961
o16
o5
v5960
n2
n2
o5
o0
o2
n-1
v5960
n1
n2
o2
n100
o5
o0
v5963
o16
o5
v5962
n2
n2
o5
o0
o2
n-1
v5962
n1
n2
o2
n100
o5
o0
v5965
o16
o5
v5964
n2
n2
o5
o0
o2
n-1
v5964
n1
n2
o2
n100
o5
o0
v5967
o16
o5
v5966
n2
n2
o5
o0
o2
n-1
v5966
n1
n2
o2
n100
o5
o0
v5969
o16
o5
v5968
n2
n2
o5
o0
o2
n-1
v5968
n1
n2
o2
n100
o5
o0
v5971
o16
o5
v5970
n2
n2
o5
o0
o2
n-1
v5970
n1
n2
o2
n100
o5
o0
v5973
o16
o5
v5972
n2
n2
o5
o0
o2
n-1
v5972
n1
n2
o2
n100
o5
o0
v5975
o16
o5
v5974
n2
n2
o5
o0
o2
n-1
v5974
n1
n2
o2
n100
o5
o0
v5977
o16
o5
v5976
n2
n2
o5
o0
o2
n-1
v5976
n1
n2
o2
n100
o5
o0
v5979
o16
o5
v5978
n2
n2
o5
o0
o2
n-1
v5978
n1
n2
o2
n100
o5
o0
v5981
o16
o5
v5980
n2
n2
o5
o0
o2
n-1
v5980
n1
n2
o2
n100
o5
o0
v5983
o16
o5
v5982
n2
n2
o5
o0
o2
n-1
v5982
n1
n2
o2
n100
o5
o0
v5985
o16
o5
v5984
n2
n2
o5
o0
o2
n-1
v5984
n1
n2
o2
n100
o5
o0
v5987
o16
o5
v5986
n2
n2
o5
o0
o2
n-1
v5986
n1
n2
o2
n100
o5
o0
v5989
o16
o5
v5988
n2
n2
o5
o0
o2
n-1
v5988
n1
n2
o2
n100
o5
o0
v5991
o16
o5
v5990
n2
n2
o5
o0
o2
n-1
v5990
n1
n2
o2
n100
o5
o0
v5993
o16
o5
v5992
n2
n2
o5
o0
o2
n-1
v5992
n1
n2
o2
n100
o5
o0
v5995
o16
o5
v5994
n2
n2
o5
o0
o2
n-1
v5994
n1
n2
o2
n100
o5
o0
v5997
o16
o5
v5996
n2
n2
o5
o0
o2
n-1
v5996
n1
n2
o2
n100
o5
o0
v5999
o16
o5
v5998
n2
n2
o5
o0
o2
n-1
v5998
n1
n2
o2
n100
o5
o0
v6001
o16
o5
v6000
n2
n2
o5
o0
o2
n-1
v6000
n1
n2
o2
n100
o5
o0
v6003
o16
o5
v6002
n2
n2
o5
o0
o2
n-1
v6002
n1
n2
o2
n100
o5
o0
v6005
o16
o5
v6004
n2
n2
o5
o0
o2
n-1
v6004
n1
n2
o2
n100
o5
o0
v6007
o16
o5
v6006
n2
n2
o5
o0
o2
n-1
v6006
n1
n2
o2
n100
o5
o0
v6009
o16
o5
v6008
n2
n2
o5
o0
o2
n-1
v6008
n1
n2
o2
n100
o5
o0
v6011
o16
o5
v6010
n2
n2
o5
o0
o2
n-1
v6010
n1
n2
o2
n100
o5
o0
v6013
o16
o5
v6012
n2
n2
o5
o0
o2
n-1
v6012
n1
n2
o2
n100
o5
o0
v6015
o16
o5
v6014
n2
n2
o5
o0
o2
n-1
v6014
n1
n2
o2
n100
o5
o0
v6017
o16
o5
v6016
n2
n2
o5
o0
o2
n-1
v6016
n1
n2
o2
n100
o5
o0
v6019
o16
o5
v6018
n2
n2
o5
o0
o2
n-1
v6018
n1
n2
o2
n100
o5
o0
v6021
o16
o5
v6020
n2
n2
o5
o0
o2
n-1
v6020
n1
n2
o2
n100
o5
o0
v6023
o16
o5
v6022
n2
n2
o5
o0
o2
n-1
v6022
n1
n2
o2
n100
o5
o0
v6025
o16
o5
v6024
n2
n2
o5
o0
o2
n-1
v6024
n1
n2
o2
n100
o5
o0
v6027
o16
o5
v6026
n2
n2
o5
o0
o2
n-1
v6026
n1
n2
o2
n100
o5
o0
v6029
o16
o5
v6028
n2
n2
o5
o0
o2
n-1
v6028
n1
n2
o2
n100
o5
o0
v6031
o16
o5
v6030
n2
n2
o5
o0
o2
n-1
v6030
n1
n2
o2
n100
o5
o0
v6033
o16
o5
v6032
n2
n2
o5
o0
o2
n-1
v6032
n1
n2
o2
n100
o5
o0
v6035
o16
o5
v6034
n2
n2
o5
o0
o2
n-1
v6034
n1
n2
o2
n100
o5
o0
v6037
o16
o5
v6036
n2
n2
o5
o0
o2
n-1
v6036
n1
n2
o2
n100
o5
o0
v6039
o16
o5
v6038
n2
n2
o5
o0
o2
n-1
v6038
n1
n2
o2
n100
o5
o0
v6041
o16
o5
v6040
n2
n2
o5
o0
o2
n-1
v6040
n1
n2
o2
n100
o5
o0
v6043
o16
o5
v6042
n2
n2
o5
o0
o2
n-1
v6042
n1
n2
o2
n100
o5
o0
v6045
o16
o5
v6044
n2
n2
o5
o0
o2
n-1
v6044
n1
n2
o2
n100
o5
o0
v6047
o16
o5
v6046
n2
n2
o5
o0
o2
n-1
v6046
n1
n2
o2
n100
o5
o0
v6049
o16
o5
v6048
n2
n2
o5
o0
o2
n-1
v6048
n1
n2
o2
n100
o5
o0
v6051
o16
o5
v6050
n2
n2
o5
o0
o2
n-1
v6050
n1
n2
o2
n100
o5
o0
v6053
o16
o5
v6052
n2
n2
o5
o0
o2
n-1
v6052
n1
n2
o2
n100
o5
o0
v6055
o16
o5
v6054
n2
n2
o5
o0
o2
n-1
v6054
n1
n2
o2
n100
o5
o0
v6057
o16
o5
v6056
n2
n2
o5
o0
o2
n-1
v6056
n1
n2
o2
n100
o5
o0
v6059
o16
o5
v6058
n2
n2
o5
o0
o2
n-1
v6058
n1
n2
o2
n100
o5
o0
v6061
o16
o5
v6060
n2
n2
o5
o0
o2
n-1
v6060
n1
n2
o2
n100
o5
o0
v6063
o16
o5
v6062
n2
n2
o5
o0
o2
n-1
v6062
n1
n2
o2
n100
o5
o0
v6065
o16
o5
v6064
n2
n2
o5
o0
o2
n-1
v6064
n1
n2
o2
n100
o5
o0
v6067
o16
o5
v6066
n2
n2
o5
o0
o2
n-1
v6066
n1
n2
o2
n100
o5
o0
v6069
o16
o5
v6068
n2
n2
o5
o0
o2
n-1
v6068
n1
n2
o2
n100
o5
o0
v6071
o16
o5
v6070
n2
n2
o5
o0
o2
n-1
v6070
n1
n2
o2
n100
o5
o0
v6073
o16
o5
v6072
n2
n2
o5
o0
o2
n-1
v6072
n1
n2
o2
n100
o5
o0
v6075
o16
o5
v6074
n2
n2
o5
o0
o2
n-1
v6074
n1
n2
o2
n100
o5
o0
v6077
o16
o5
v6076
n2
n2
o5
o0
o2
n-1
v6076
n1
n2
o2
n100
o5
o0
v6079
o16
o5
v6078
n2
n2
o5
o0
o2
n-1
v6078
n1
n2
o2
n100
o5
o0
v6081
o16
o5
v6080
n2
n2
o5
o0
o2
n-1
v6080
n1
n2
o2
n100
o5
o0
v6083
o16
o5
v6082
n2
n2
o5
o0
o2
n-1
v6082
n1
n2
o2
n100
o5
o0
v6085
o16
o5
v6084
n2
n2
o5
o0
o2
n-1
v6084
n1
n2
o2
n100
o5
o0
v6087
o16
o5
v6086
n2
n2
o5
o0
o2
n-1
v6086
n1
n2
o2
n100
o5
o0
v6089
o16
o5
v6088
n2
n2
o5
o0
o2
n-1
v6088
n1
n2
o2
n100
o5
o0
v6091
o16
o5
v6090
n2
n2
o5
o0
o2
n-1
v6090
n1
n2
o2
n100
o5
o0
v6093
o16
o5
v6092
n2
n2
o5
o0
o2
n-1
v6092
n1
n2
o2
n100
o5
o0
v6095
o16
o5
v6094
n2
n2
o5
o0
o2
n-1
v6094
n1
n2
o2
n100
o5
o0
v6097
o16
o5
v6096
n2
n2
o5
o0
o2
n-1
v6096
n1
n2
o2
n100
o5
o0
v6099
o16
o5
v6098
n2
n2
o5
o0
o2
n-1
v6098
n1
n2
o2
n100
o5
o0
v6101
o16
o5
v6100
n2
n2
o5
o0
o2
n-1
v6100
n1
n2
o2
n100
o5
o0
v6103
o16
o5
v6102
n2
n2
o5
o0
o2
n-1
v6102
n1
n2
o2
n100
o5
o0
v6105
o16
o5
v6104
n2
n2
o5
o0
o2
n-1
v6104
n1
n2
o2
n100
o5
o0
v6107
o16
o5
v6106
n2
n2
o5
o0
o2
n-1
v6106
n1
n2
o2
n100
o5
o0
v6109
o16
o5
v6108
n2
n2
o5
o0
o2
n-1
v6108
n1
n2
o2
n100
o5
o0
v6111
o16
o5
v6110
n2
n2
o5
o0
o2
n-1
v6110
n1
n2
o2
n100
o5
o0
v6113
o16
o5
v6112
n2
n2
o5
o0
o2
n-1
v6112
n1
n2
o2
n100
o5
o0
v6115
o16
o5
v6114
n2
n2
o5
o0
o2
n-1
v6114
n1
n2
o2
n100
o5
o0
v6117
o16
o5
v6116
n2
n2
o5
o0
o2
n-1
v6116
n1
n2
o2
n100
o5
o0
v6119
o16
o5
v6118
n2
n2
o5
o0
o2
n-1
v6118
n1
n2
o2
n100
o5
o0
v6121
o16
o5
v6120
n2
n2
o5
o0
o2
n-1
v6120
n1
n2
o2
n100
o5
o0
v6123
o16
o5
v6122
n2
n2
o5
o0
o2
n-1
v6122
n1
n2
o2
n100
o5
o0
v6125
o16
o5
v6124
n2
n2
o5
o0
o2
n-1
v6124
n1
n2
o2
n100
o5
o0
v6127
o16
o5
v6126
n2
n2
o5
o0
o2
n-1
v6126
n1
n2
o2
n100
o5
o0
v6129
o16
o5
v6128
n2
n2
o5
o0
o2
n-1
v6128
n1
n2
o2
n100
o5
o0
v6131
o16
o5
v6130
n2
n2
o5
o0
o2
n-1
v6130
n1
n2
o2
n100
o5
o0
v6133
o16
o5
v6132
n2
n2
o5
o0
o2
n-1
v6132
n1
n2
o2
n100
o5
o0
v6135
o16
o5
v6134
n2
n2
o5
o0
o2
n-1
v6134
n1
n2
o2
n100
o5
o0
v6137
o16
o5
v6136
n2
n2
o5
o0
o2
n-1
v6136
n1
n2
o2
n100
o5
o0
v6139
o16
o5
v6138
n2
n2
o5
o0
o2
n-1
v6138
n1
n2
o2
n100
o5
o0
v6141
o16
o5
v6140
n2
n2
o5
o0
o2
n-1
v6140
n1
n2
o2
n100
o5
o0
v6143
o16
o5
v6142
n2
n2
o5
o0
o2
n-1
v6142
n1
n2
o2
n100
o5
o0
v6145
o16
o5
v6144
n2
n2
o5
o0
o2
n-1
v6144
n1
n2
o2
n100
o5
o0
v6147
o16
o5
v6146
n2
n2
o5
o0
o2
n-1
v6146
n1
n2
o2
n100
o5
o0
v6149
o16
o5
v6148
n2
n2
o5
o0
o2
n-1
v6148
n1
n2
o2
n100
o5
o0
v6151
o16
o5
v6150
n2
n2
o5
o0
o2
n-1
v6150
n1
n2
o2
n100
o5
o0
v6153
o16
o5
v6152
n2
n2
o5
o0
o2
n-1
v6152
n1
n2
o2
n100
o5
o0
v6155
o16
o5
v6154
n2
n2
o5
o0
o2
n-1
v6154
n1
n2
o2
n100
o5
o0
v6157
o16
o5
v6156
n2
n2
o5
o0
o2
n-1
v6156
n1
n2
o2
n100
o5
o0
v6159
o16
o5
v6158
n2
n2
o5
o0
o2
n-1
v6158
n1
n2
o2
n100
o5
o0
v6161
o16
o5
v6160
n2
n2
o5
o0
o2
n-1
v6160
n1
n2
o2
n100
o5
o0
v6163
o16
o5
v6162
n2
n2
o5
o0
o2
n-1
v6162
n1
n2
o2
n100
o5
o0
v6165
o16
o5
v6164
n2
n2
o5
o0
o2
n-1
v6164
n1
n2
o2
n100
o5
o0
v6167
o16
o5
v6166
n2
n2
o5
o0
o2
n-1
v6166
n1
n2
o2
n100
o5
o0
v6169
o16
o5
v6168
n2
n2
o5
o0
o2
n-1
v6168
n1
n2
o2
n100
o5
o0
v6171
o16
o5
v6170
n2
n2
o5
o0
o2
n-1
v6170
n1
n2
o2
n100
o5
o0
v6173
o16
o5
v6172
n2
n2
o5
o0
o2
n-1
v6172
n1
n2
o2
n100
o5
o0
v6175
o16
o5
v6174
n2
n2
o5
o0
o2
n-1
v6174
n1
n2
o2
n100
o5
o0
v6177
o16
o5
v6176
n2
n2
o5
o0
o2
n-1
v6176
n1
n2
o2
n100
o5
o0
v6179
o16
o5
v6178
n2
n2
o5
o0
o2
n-1
v6178
n1
n2
o2
n100
o5
o0
v6181
o16
o5
v6180
n2
n2
o5
o0
o2
n-1
v6180
n1
n2
o2
n100
o5
o0
v6183
o16
o5
v6182
n2
n2
o5
o0
o2
n-1
v6182
n1
n2
o2
n100
o5
o0
v6185
o16
o5
v6184
n2
n2
o5
o0
o2
n-1
v6184
n1
n2
o2
n100
o5
o0
v6187
o16
o5
v6186
n2
n2
o5
o0
o2
n-1
v6186
n1
n2
o2
n100
o5
o0
v6189
o16
o5
v6188
n2
n2
o5
o0
o2
n-1
v6188
n1
n2
o2
n100
o5
o0
v6191
o16
o5
v6190
n2
n2
o5
o0
o2
n-1
v6190
n1
n2
o2
n100
o5
o0
v6193
o16
o5
v6192
n2
n2
o5
o0
o2
n-1
v6192
n1
n2
o2
n100
o5
o0
v6195
o16
o5
v6194
n2
n2
o5
o0
o2
n-1
v6194
n1
n2
o2
n100
o5
o0
v6197
o16
o5
v6196
n2
n2
o5
o0
o2
n-1
v6196
n1
n2
o2
n100
o5
o0
v6199
o16
o5
v6198
n2
n2
o5
o0
o2
n-1
v6198
n1
n2
o2
n100
o5
o0
v6201
o16
o5
v6200
n2
n2
o5
o0
o2
n-1
v6200
n1
n2
o2
n100
o5
o0
v6203
o16
o5
v6202
n2
n2
o5
o0
o2
n-1
v6202
n1
n2
o2
n100
o5
o0
v6205
o16
o5
v6204
n2
n2
o5
o0
o2
n-1
v6204
n1
n2
o2
n100
o5
o0
v6207
o16
o5
v6206
n2
n2
o5
o0
o2
n-1
v6206
n1
n2
o2
n100
o5
o0
v6209
o16
o5
v6208
n2
n2
o5
o0
o2
n-1
v6208
n1
n2
o2
n100
o5
o0
v6211
o16
o5
v6210
n2
n2
o5
o0
o2
n-1
v6210
n1
n2
o2
n100
o5
o0
v6213
o16
o5
v6212
n2
n2
o5
o0
o2
n-1
v6212
n1
n2
o2
n100
o5
o0
v6215
o16
o5
v6214
n2
n2
o5
o0
o2
n-1
v6214
n1
n2
o2
n100
o5
o0
v6217
o16
o5
v6216
n2
n2
o5
o0
o2
n-1
v6216
n1
n2
o2
n100
o5
o0
v6219
o16
o5
v6218
n2
n2
o5
o0
o2
n-1
v6218
n1
n2
o2
n100
o5
o0
v6221
o16
o5
v6220
n2
n2
o5
o0
o2
n-1
v6220
n1
n2
o2
n100
o5
o0
v6223
o16
o5
v6222
n2
n2
o5
o0
o2
n-1
v6222
n1
n2
o2
n100
o5
o0
v6225
o16
o5
v6224
n2
n2
o5
o0
o2
n-1
v6224
n1
n2
o2
n100
o5
o0
v6227
o16
o5
v6226
n2
n2
o5
o0
o2
n-1
v6226
n1
n2
o2
n100
o5
o0
v6229
o16
o5
v6228
n2
n2
o5
o0
o2
n-1
v6228
n1
n2
o2
n100
o5
o0
v6231
o16
o5
v6230
n2
n2
o5
o0
o2
n-1
v6230
n1
n2
o2
n100
o5
o0
v6233
o16
o5
v6232
n2
n2
o5
o0
o2
n-1
v6232
n1
n2
o2
n100
o5
o0
v6235
o16
o5
v6234
n2
n2
o5
o0
o2
n-1
v6234
n1
n2
o2
n100
o5
o0
v6237
o16
o5
v6236
n2
n2
o5
o0
o2
n-1
v6236
n1
n2
o2
n100
o5
o0
v6239
o16
o5
v6238
n2
n2
o5
o0
o2
n-1
v6238
n1
n2
o2
n100
o5
o0
v6241
o16
o5
v6240
n2
n2
o5
o0
o2
n-1
v6240
n1
n2
o2
n100
o5
o0
v6243
o16
o5
v6242
n2
n2
o5
o0
o2
n-1
v6242
n1
n2
o2
n100
o5
o0
v6245
o16
o5
v6244
n2
n2
o5
o0
o2
n-1
v6244
n1
n2
o2
n100
o5
o0
v6247
o16
o5
v6246
n2
n2
o5
o0
o2
n-1
v6246
n1
n2
o2
n100
o5
o0
v6249
o16
o5
v6248
n2
n2
o5
o0
o2
n-1
v6248
n1
n2
o2
n100
o5
o0
v6251
o16
o5
v6250
n2
n2
o5
o0
o2
n-1
v6250
n1
n2
o2
n100
o5
o0
v6253
o16
o5
v6252
n2
n2
o5
o0
o2
n-1
v6252
n1
n2
o2
n100
o5
o0
v6255
o16
o5
v6254
n2
n2
o5
o0
o2
n-1
v6254
n1
n2
o2
n100
o5
o0
v6257
o16
o5
v6256
n2
n2
o5
o0
o2
n-1
v6256
n1
n2
o2
n100
o5
o0
v6259
o16
o5
v6258
n2
n2
o5
o0
o2
n-1
v6258
n1
n2
o2
n100
o5
o0
v6261
o16
o5
v6260
n2
n2
o5
o0
o2
n-1
v6260
n1
n2
o2
n100
o5
o0
v6263
o16
o5
v6262
n2
n2
o5
o0
o2
n-1
v6262
n1
n2
o2
n100
o5
o0
v6265
o16
o5
v6264
n2
n2
o5
o0
o2
n-1
v6264
n1
n2
o2
n100
o5
o0
v6267
o16
o5
v6266
n2
n2
o5
o0
o2
n-1
v6266
n1
n2
o2
n100
o5
o0
v6269
o16
o5
v6268
n2
n2
o5
o0
o2
n-1
v6268
n1
n2
o2
n100
o5
o0
v6271
o16
o5
v6270
n2
n2
o5
o0
o2
n-1
v6270
n1
n2
o2
n100
o5
o0
v6273
o16
o5
v6272
n2
n2
o5
o0
o2
n-1
v6272
n1
n2
o2
n100
o5
o0
v6275
o16
o5
v6274
n2
n2
o5
o0
o2
n-1
v6274
n1
n2
o2
n100
o5
o0
v6277
o16
o5
v6276
n2
n2
o5
o0
o2
n-1
v6276
n1
n2
o2
n100
o5
o0
v6279
o16
o5
v6278
n2
n2
o5
o0
o2
n-1
v6278
n1
n2
o2
n100
o5
o0
v6281
o16
o5
v6280
n2
n2
o5
o0
o2
n-1
v6280
n1
n2
o2
n100
o5
o0
v6283
o16
o5
v6282
n2
n2
o5
o0
o2
n-1
v6282
n1
n2
o2
n100
o5
o0
v6285
o16
o5
v6284
n2
n2
o5
o0
o2
n-1
v6284
n1
n2
o2
n100
o5
o0
v6287
o16
o5
v6286
n2
n2
o5
o0
o2
n-1
v6286
n1
n2
o2
n100
o5
o0
v6289
o16
o5
v6288
n2
n2
o5
o0
o2
n-1
v6288
n1
n2
o2
n100
o5
o0
v6291
o16
o5
v6290
n2
n2
o5
o0
o2
n-1
v6290
n1
n2
o2
n100
o5
o0
v6293
o16
o5
v6292
n2
n2
o5
o0
o2
n-1
v6292
n1
n2
o2
n100
o5
o0
v6295
o16
o5
v6294
n2
n2
o5
o0
o2
n-1
v6294
n1
n2
o2
n100
o5
o0
v6297
o16
o5
v6296
n2
n2
o5
o0
o2
n-1
v6296
n1
n2
o2
n100
o5
o0
v6299
o16
o5
v6298
n2
n2
o5
o0
o2
n-1
v6298
n1
n2
o2
n100
o5
o0
v6301
o16
o5
v6300
n2
n2
o5
o0
o2
n-1
v6300
n1
n2
o2
n100
o5
o0
v6303
o16
o5
v6302
n2
n2
o5
o0
o2
n-1
v6302
n1
n2
o2
n100
o5
o0
v6305
o16
o5
v6304
n2
n2
o5
o0
o2
n-1
v6304
n1
n2
o2
n100
o5
o0
v6307
o16
o5
v6306
n2
n2
o5
o0
o2
n-1
v6306
n1
n2
o2
n100
o5
o0
v6309
o16
o5
v6308
n2
n2
o5
o0
o2
n-1
v6308
n1
n2
o2
n100
o5
o0
v6311
o16
o5
v6310
n2
n2
o5
o0
o2
n-1
v6310
n1
n2
o2
n100
o5
o0
v6313
o16
o5
v6312
n2
n2
o5
o0
o2
n-1
v6312
n1
n2
o2
n100
o5
o0
v6315
o16
o5
v6314
n2
n2
o5
o0
o2
n-1
v6314
n1
n2
o2
n100
o5
o0
v6317
o16
o5
v6316
n2
n2
o5
o0
o2
n-1
v6316
n1
n2
o2
n100
o5
o0
v6319
o16
o5
v6318
n2
n2
o5
o0
o2
n-1
v6318
n1
n2
o2
n100
o5
o0
v6321
o16
o5
v6320
n2
n2
o5
o0
o2
n-1
v6320
n1
n2
o2
n100
o5
o0
v6323
o16
o5
v6322
n2
n2
o5
o0
o2
n-1
v6322
n1
n2
o2
n100
o5
o0
v6325
o16
o5
v6324
n2
n2
o5
o0
o2
n-1
v6324
n1
n2
o2
n100
o5
o0
v6327
o16
o5
v6326
n2
n2
o5
o0
o2
n-1
v6326
n1
n2
o2
n100
o5
o0
v6329
o16
o5
v6328
n2
n2
o5
o0
o2
n-1
v6328
n1
n2
o2
n100
o5
o0
v6331
o16
o5
v6330
n2
n2
o5
o0
o2
n-1
v6330
n1
n2
o2
n100
o5
o0
v6333
o16
o5
v6332
n2
n2
o5
o0
o2
n-1
v6332
n1
n2
o2
n100
o5
o0
v6335
o16
o5
v6334
n2
n2
o5
o0
o2
n-1
v6334
n1
n2
o2
n100
o5
o0
v6337
o16
o5
v6336
n2
n2
o5
o0
o2
n-1
v6336
n1
n2
o2
n100
o5
o0
v6339
o16
o5
v6338
n2
n2
o5
o0
o2
n-1
v6338
n1
n2
o2
n100
o5
o0
v6341
o16
o5
v6340
n2
n2
o5
o0
o2
n-1
v6340
n1
n2
o2
n100
o5
o0
v6343
o16
o5
v6342
n2
n2
o5
o0
o2
n-1
v6342
n1
n2
o2
n100
o5
o0
v6345
o16
o5
v6344
n2
n2
o5
o0
o2
n-1
v6344
n1
n2
o2
n100
o5
o0
v6347
o16
o5
v6346
n2
n2
o5
o0
o2
n-1
v6346
n1
n2
o2
n100
o5
o0
v6349
o16
o5
v6348
n2
n2
o5
o0
o2
n-1
v6348
n1
n2
o2
n100
o5
o0
v6351
o16
o5
v6350
n2
n2
o5
o0
o2
n-1
v6350
n1
n2
o2
n100
o5
o0
v6353
o16
o5
v6352
n2
n2
o5
o0
o2
n-1
v6352
n1
n2
o2
n100
o5
o0
v6355
o16
o5
v6354
n2
n2
o5
o0
o2
n-1
v6354
n1
n2
o2
n100
o5
o0
v6357
o16
o5
v6356
n2
n2
o5
o0
o2
n-1
v6356
n1
n2
o2
n100
o5
o0
v6359
o16
o5
v6358
n2
n2
o5
o0
o2
n-1
v6358
n1
n2
o2
n100
o5
o0
v6361
o16
o5
v6360
n2
n2
o5
o0
o2
n-1
v6360
n1
n2
o2
n100
o5
o0
v6363
o16
o5
v6362
n2
n2
o5
o0
o2
n-1
v6362
n1
n2
o2
n100
o5
o0
v6365
o16
o5
v6364
n2
n2
o5
o0
o2
n-1
v6364
n1
n2
o2
n100
o5
o0
v6367
o16
o5
v6366
n2
n2
o5
o0
o2
n-1
v6366
n1
n2
o2
n100
o5
o0
v6369
o16
o5
v6368
n2
n2
o5
o0
o2
n-1
v6368
n1
n2
o2
n100
o5
o0
v6371
o16
o5
v6370
n2
n2
o5
o0
o2
n-1
v6370
n1
n2
o2
n100
o5
o0
v6373
o16
o5
v6372
n2
n2
o5
o0
o2
n-1
v6372
n1
n2
o2
n100
o5
o0
v6375
o16
o5
v6374
n2
n2
o5
o0
o2
n-1
v6374
n1
n2
o2
n100
o5
o0
v6377
o16
o5
v6376
n2
n2
o5
o0
o2
n-1
v6376
n1
n2
o2
n100
o5
o0
v6379
o16
o5
v6378
n2
n2
o5
o0
o2
n-1
v6378
n1
n2
o2
n100
o5
o0
v6381
o16
o5
v6380
n2
n2
o5
o0
o2
n-1
v6380
n1
n2
o2
n100
o5
o0
v6383
o16
o5
v6382
n2
n2
o5
o0
o2
n-1
v6382
n1
n2
o2
n100
o5
o0
v6385
o16
o5
v6384
n2
n2
o5
o0
o2
n-1
v6384
n1
n2
o2
n100
o5
o0
v6387
o16
o5
v6386
n2
n2
o5
o0
o2
n-1
v6386
n1
n2
o2
n100
o5
o0
v6389
o16
o5
v6388
n2
n2
o5
o0
o2
n-1
v6388
n1
n2
o2
n100
o5
o0
v6391
o16
o5
v6390
n2
n2
o5
o0
o2
n-1
v6390
n1
n2
o2
n100
o5
o0
v6393
o16
o5
v6392
n2
n2
o5
o0
o2
n-1
v6392
n1
n2
o2
n100
o5
o0
v6395
o16
o5
v6394
n2
n2
o5
o0
o2
n-1
v6394
n1
n2
o2
n100
o5
o0
v6397
o16
o5
v6396
n2
n2
o5
o0
o2
n-1
v6396
n1
n2
o2
n100
o5
o0
v6399
o16
o5
v6398
n2
n2
o5
o0
o2
n-1
v6398
n1
n2
o2
n100
o5
o0
v6401
o16
o5
v6400
n2
n2
o5
o0
o2
n-1
v6400
n1
n2
o2
n100
o5
o0
v6403
o16
o5
v6402
n2
n2
o5
o0
o2
n-1
v6402
n1
n2
o2
n100
o5
o0
v6405
o16
o5
v6404
n2
n2
o5
o0
o2
n-1
v6404
n1
n2
o2
n100
o5
o0
v6407
o16
o5
v6406
n2
n2
o5
o0
o2
n-1
v6406
n1
n2
o2
n100
o5
o0
v6409
o16
o5
v6408
n2
n2
o5
o0
o2
n-1
v6408
n1
n2
o2
n100
o5
o0
v6411
o16
o5
v6410
n2
n2
o5
o0
o2
n-1
v6410
n1
n2
o2
n100
o5
o0
v6413
o16
o5
v6412
n2
n2
o5
o0
o2
n-1
v6412
n1
n2
o2
n100
o5
o0
v6415
o16
o5
v6414
n2
n2
o5
o0
o2
n-1
v6414
n1
n2
o2
n100
o5
o0
v6417
o16
o5
v6416
n2
n2
o5
o0
o2
n-1
v6416
n1
n2
o2
n100
o5
o0
v6419
o16
o5
v6418
n2
n2
o5
o0
o2
n-1
v6418
n1
n2
o2
n100
o5
o0
v6421
o16
o5
v6420
n2
n2
o5
o0
o2
n-1
v6420
n1
n2
o2
n100
o5
o0
v6423
o16
o5
v6422
n2
n2
o5
o0
o2
n-1
v6422
n1
n2
o2
n100
o5
o0
v6425
o16
o5
v6424
n2
n2
o5
o0
o2
n-1
v6424
n1
n2
o2
n100
o5
o0
v6427
o16
o5
v6426
n2
n2
o5
o0
o2
n-1
v6426
n1
n2
o2
n100
o5
o0
v6429
o16
o5
v6428
n2
n2
o5
o0
o2
n-1
v6428
n1
n2
o2
n100
o5
o0
v6431
o16
o5
v6430
n2
n2
o5
o0
o2
n-1
v6430
n1
n2
o2
n100
o5
o0
v6433
o16
o5
v6432
n2
n2
o5
o0
o2
n-1
v6432
n1
n2
o2
n100
o5
o0
v6435
o16
o5
v6434
n2
n2
o5
o0
o2
n-1
v6434
n1
n2
o2
n100
o5
o0
v6437
o16
o5
v6436
n2
n2
o5
o0
o2
n-1
v6436
n1
n2
o2
n100
o5
o0
v6439
o16
o5
v6438
n2
n2
o5
o0
o2
n-1
v6438
n1
n2
o2
n100
o5
o0
v6441
o16
o5
v6440
n2
n2
o5
o0
o2
n-1
v6440
n1
n2
o2
n100
o5
o0
v6443
o16
o5
v6442
n2
n2
o5
o0
o2
n-1
v6442
n1
n2
o2
n100
o5
o0
v6445
o16
o5
v6444
n2
n2
o5
o0
o2
n-1
v6444
n1
n2
o2
n100
o5
o0
v6447
o16
o5
v6446
n2
n2
o5
o0
o2
n-1
v6446
n1
n2
o2
n100
o5
o0
v6449
o16
o5
v6448
n2
n2
o5
o0
o2
n-1
v6448
n1
n2
o2
n100
o5
o0
v6451
o16
o5
v6450
n2
n2
o5
o0
o2
n-1
v6450
n1
n2
o2
n100
o5
o0
v6453
o16
o5
v6452
n2
n2
o5
o0
o2
n-1
v6452
n1
n2
o2
n100
o5
o0
v6455
o16
o5
v6454
n2
n2
o5
o0
o2
n-1
v6454
n1
n2
o2
n100
o5
o0
v6457
o16
o5
v6456
n2
n2
o5
o0
o2
n-1
v6456
n1
n2
o2
n100
o5
o0
v6459
o16
o5
v6458
n2
n2
o5
o0
o2
n-1
v6458
n1
n2
o2
n100
o5
o0
v6461
o16
o5
v6460
n2
n2
o5
o0
o2
n-1
v6460
n1
n2
o2
n100
o5
o0
v6463
o16
o5
v6462
n2
n2
o5
o0
o2
n-1
v6462
n1
n2
o2
n100
o5
o0
v6465
o16
o5
v6464
n2
n2
o5
o0
o2
n-1
v6464
n1
n2
o2
n100
o5
o0
v6467
o16
o5
v6466
n2
n2
o5
o0
o2
n-1
v6466
n1
n2
o2
n100
o5
o0
v6469
o16
o5
v6468
n2
n2
o5
o0
o2
n-1
v6468
n1
n2
o2
n100
o5
o0
v6471
o16
o5
v6470
n2
n2
o5
o0
o2
n-1
v6470
n1
n2
o2
n100
o5
o0
v6473
o16
o5
v6472
n2
n2
o5
o0
o2
n-1
v6472
n1
n2
o2
n100
o5
o0
v6475
o16
o5
v6474
n2
n2
o5
o0
o2
n-1
v6474
n1
n2
o2
n100
o5
o0
v6477
o16
o5
v6476
n2
n2
o5
o0
o2
n-1
v6476
n1
n2
o2
n100
o5
o0
v6479
o16
o5
v6478
n2
n2
o5
o0
o2
n-1
v6478
n1
n2
o2
n100
o5
o0
v6481
o16
o5
v6480
n2
n2
o5
o0
o2
n-1
v6480
n1
n2
o2
n100
o5
o0
v6483
o16
o5
v6482
n2
n2
o5
o0
o2
n-1
v6482
n1
n2
o2
n100
o5
o0
v6485
o16
o5
v6484
n2
n2
o5
o0
o2
n-1
v6484
n1
n2
o2
n100
o5
o0
v6487
o16
o5
v6486
n2
n2
o5
o0
o2
n-1
v6486
n1
n2
o2
n100
o5
o0
v6489
o16
o5
v6488
n2
n2
o5
o0
o2
n-1
v6488
n1
n2
o2
n100
o5
o0
v6491
o16
o5
v6490
n2
n2
o5
o0
o2
n-1
v6490
n1
n2
o2
n100
o5
o0
v6493
o16
o5
v6492
n2
n2
o5
o0
o2
n-1
v6492
n1
n2
o2
n100
o5
o0
v6495
o16
o5
v6494
n2
n2
o5
o0
o2
n-1
v6494
n1
n2
o2
n100
o5
o0
v6497
o16
o5
v6496
n2
n2
o5
o0
o2
n-1
v6496
n1
n2
o2
n100
o5
o0
v6499
o16
o5
v6498
n2
n2
o5
o0
o2
n-1
v6498
n1
n2
o2
n100
o5
o0
v6501
o16
o5
v6500
n2
n2
o5
o0
o2
n-1
v6500
n1
n2
o2
n100
o5
o0
v6503
o16
o5
v6502
n2
n2
o5
o0
o2
n-1
v6502
n1
n2
o2
n100
o5
o0
v6505
o16
o5
v6504
n2
n2
o5
o0
o2
n-1
v6504
n1
n2
o2
n100
o5
o0
v6507
o16
o5
v6506
n2
n2
o5
o0
o2
n-1
v6506
n1
n2
o2
n100
o5
o0
v6509
o16
o5
v6508
n2
n2
o5
o0
o2
n-1
v6508
n1
n2
o2
n100
o5
o0
v6511
o16
o5
v6510
n2
n2
o5
o0
o2
n-1
v6510
n1
n2
o2
n100
o5
o0
v6513
o16
o5
v6512
n2
n2
o5
o0
o2
n-1
v6512
n1
n2
o2
n100
o5
o0
v6515
o16
o5
v6514
n2
n2
o5
o0
o2
n-1
v6514
n1
n2
o2
n100
o5
o0
v6517
o16
o5
v6516
n2
n2
o5
o0
o2
n-1
v6516
n1
n2
o2
n100
o5
o0
v6519
o16
o5
v6518
n2
n2
o5
o0
o2
n-1
v6518
n1
n2
o2
n100
o5
o0
v6521
o16
o5
v6520
n2
n2
o5
o0
o2
n-1
v6520
n1
n2
o2
n100
o5
o0
v6523
o16
o5
v6522
n2
n2
o5
o0
o2
n-1
v6522
n1
n2
o2
n100
o5
o0
v6525
o16
o5
v6524
n2
n2
o5
o0
o2
n-1
v6524
n1
n2
o2
n100
o5
o0
v6527
o16
o5
v6526
n2
n2
o5
o0
o2
n-1
v6526
n1
n2
o2
n100
o5
o0
v6529
o16
o5
v6528
n2
n2
o5
o0
o2
n-1
v6528
n1
n2
o2
n100
o5
o0
v6531
o16
o5
v6530
n2
n2
o5
o0
o2
n-1
v6530
n1
n2
o2
n100
o5
o0
v6533
o16
o5
v6532
n2
n2
o5
o0
o2
n-1
v6532
n1
n2
o2
n100
o5
o0
v6535
o16
o5
v6534
n2
n2
o5
o0
o2
n-1
v6534
n1
n2
o2
n100
o5
o0
v6537
o16
o5
v6536
n2
n2
o5
o0
o2
n-1
v6536
n1
n2
o2
n100
o5
o0
v6539
o16
o5
v6538
n2
n2
o5
o0
o2
n-1
v6538
n1
n2
o2
n100
o5
o0
v6541
o16
o5
v6540
n2
n2
o5
o0
o2
n-1
v6540
n1
n2
o2
n100
o5
o0
v6543
o16
o5
v6542
n2
n2
o5
o0
o2
n-1
v6542
n1
n2
o2
n100
o5
o0
v6545
o16
o5
v6544
n2
n2
o5
o0
o2
n-1
v6544
n1
n2
o2
n100
o5
o0
v6547
o16
o5
v6546
n2
n2
o5
o0
o2
n-1
v6546
n1
n2
o2
n100
o5
o0
v6549
o16
o5
v6548
n2
n2
o5
o0
o2
n-1
v6548
n1
n2
o2
n100
o5
o0
v6551
o16
o5
v6550
n2
n2
o5
o0
o2
n-1
v6550
n1
n2
o2
n100
o5
o0
v6553
o16
o5
v6552
n2
n2
o5
o0
o2
n-1
v6552
n1
n2
o2
n100
o5
o0
v6555
o16
o5
v6554
n2
n2
o5
o0
o2
n-1
v6554
n1
n2
o2
n100
o5
o0
v6557
o16
o5
v6556
n2
n2
o5
o0
o2
n-1
v6556
n1
n2
o2
n100
o5
o0
v6559
o16
o5
v6558
n2
n2
o5
o0
o2
n-1
v6558
n1
n2
o2
n100
o5
o0
v6561
o16
o5
v6560
n2
n2
o5
o0
o2
n-1
v6560
n1
n2
o2
n100
o5
o0
v6563
o16
o5
v6562
n2
n2
o5
o0
o2
n-1
v6562
n1
n2
o2
n100
o5
o0
v6565
o16
o5
v6564
n2
n2
o5
o0
o2
n-1
v6564
n1
n2
o2
n100
o5
o0
v6567
o16
o5
v6566
n2
n2
o5
o0
o2
n-1
v6566
n1
n2
o2
n100
o5
o0
v6569
o16
o5
v6568
n2
n2
o5
o0
o2
n-1
v6568
n1
n2
o2
n100
o5
o0
v6571
o16
o5
v6570
n2
n2
o5
o0
o2
n-1
v6570
n1
n2
o2
n100
o5
o0
v6573
o16
o5
v6572
n2
n2
o5
o0
o2
n-1
v6572
n1
n2
o2
n100
o5
o0
v6575
o16
o5
v6574
n2
n2
o5
o0
o2
n-1
v6574
n1
n2
o2
n100
o5
o0
v6577
o16
o5
v6576
n2
n2
o5
o0
o2
n-1
v6576
n1
n2
o2
n100
o5
o0
v6579
o16
o5
v6578
n2
n2
o5
o0
o2
n-1
v6578
n1
n2
o2
n100
o5
o0
v6581
o16
o5
v6580
n2
n2
o5
o0
o2
n-1
v6580
n1
n2
o2
n100
o5
o0
v6583
o16
o5
v6582
n2
n2
o5
o0
o2
n-1
v6582
n1
n2
o2
n100
o5
o0
v6585
o16
o5
v6584
n2
n2
o5
o0
o2
n-1
v6584
n1
n2
o2
n100
o5
o0
v6587
o16
o5
v6586
n2
n2
o5
o0
o2
n-1
v6586
n1
n2
o2
n100
o5
o0
v6589
o16
o5
v6588
n2
n2
o5
o0
o2
n-1
v6588
n1
n2
o2
n100
o5
o0
v6591
o16
o5
v6590
n2
n2
o5
o0
o2
n-1
v6590
n1
n2
o2
n100
o5
o0
v6593
o16
o5
v6592
n2
n2
o5
o0
o2
n-1
v6592
n1
n2
o2
n100
o5
o0
v6595
o16
o5
v6594
n2
n2
o5
o0
o2
n-1
v6594
n1
n2
o2
n100
o5
o0
v6597
o16
o5
v6596
n2
n2
o5
o0
o2
n-1
v6596
n1
n2
o2
n100
o5
o0
v6599
o16
o5
v6598
n2
n2
o5
o0
o2
n-1
v6598
n1
n2
o2
n100
o5
o0
v6601
o16
o5
v6600
n2
n2
o5
o0
o2
n-1
v6600
n1
n2
o2
n100
o5
o0
v6603
o16
o5
v6602
n2
n2
o5
o0
o2
n-1
v6602
n1
n2
o2
n100
o5
o0
v6605
o16
o5
v6604
n2
n2
o5
o0
o2
n-1
v6604
n1
n2
o2
n100
o5
o0
v6607
o16
o5
v6606
n2
n2
o5
o0
o2
n-1
v6606
n1
n2
o2
n100
o5
o0
v6609
o16
o5
v6608
n2
n2
o5
o0
o2
n-1
v6608
n1
n2
o2
n100
o5
o0
v6611
o16
o5
v6610
n2
n2
o5
o0
o2
n-1
v6610
n1
n2
o2
n100
o5
o0
v6613
o16
o5
v6612
n2
n2
o5
o0
o2
n-1
v6612
n1
n2
o2
n100
o5
o0
v6615
o16
o5
v6614
n2
n2
o5
o0
o2
n-1
v6614
n1
n2
o2
n100
o5
o0
v6617
o16
o5
v6616
n2
n2
o5
o0
o2
n-1
v6616
n1
n2
o2
n100
o5
o0
v6619
o16
o5
v6618
n2
n2
o5
o0
o2
n-1
v6618
n1
n2
o2
n100
o5
o0
v6621
o16
o5
v6620
n2
n2
o5
o0
o2
n-1
v6620
n1
n2
o2
n100
o5
o0
v6623
o16
o5
v6622
n2
n2
o5
o0
o2
n-1
v6622
n1
n2
o2
n100
o5
o0
v6625
o16
o5
v6624
n2
n2
o5
o0
o2
n-1
v6624
n1
n2
o2
n100
o5
o0
v6627
o16
o5
v6626
n2
n2
o5
o0
o2
n-1
v6626
n1
n2
o2
n100
o5
o0
v6629
o16
o5
v6628
n2
n2
o5
o0
o2
n-1
v6628
n1
n2
o2
n100
o5
o0
v6631
o16
o5
v6630
n2
n2
o5
o0
o2
n-1
v6630
n1
n2
o2
n100
o5
o0
v6633
o16
o5
v6632
n2
n2
o5
o0
o2
n-1
v6632
n1
n2
o2
n100
o5
o0
v6635
o16
o5
v6634
n2
n2
o5
o0
o2
n-1
v6634
n1
n2
o2
n100
o5
o0
v6637
o16
o5
v6636
n2
n2
o5
o0
o2
n-1
v6636
n1
n2
o2
n100
o5
o0
v6639
o16
o5
v6638
n2
n2
o5
o0
o2
n-1
v6638
n1
n2
o2
n100
o5
o0
v6641
o16
o5
v6640
n2
n2
o5
o0
o2
n-1
v6640
n1
n2
o2
n100
o5
o0
v6643
o16
o5
v6642
n2
n2
o5
o0
o2
n-1
v6642
n1
n2
o2
n100
o5
o0
v6645
o16
o5
v6644
n2
n2
o5
o0
o2
n-1
v6644
n1
n2
o2
n100
o5
o0
v6647
o16
o5
v6646
n2
n2
o5
o0
o2
n-1
v6646
n1
n2
o2
n100
o5
o0
v6649
o16
o5
v6648
n2
n2
o5
o0
o2
n-1
v6648
n1
n2
o2
n100
o5
o0
v6651
o16
o5
v6650
n2
n2
o5
o0
o2
n-1
v6650
n1
n2
o2
n100
o5
o0
v6653
o16
o5
v6652
n2
n2
o5
o0
o2
n-1
v6652
n1
n2
o2
n100
o5
o0
v6655
o16
o5
v6654
n2
n2
o5
o0
o2
n-1
v6654
n1
n2
o2
n100
o5
o0
v6657
o16
o5
v6656
n2
n2
o5
o0
o2
n-1
v6656
n1
n2
o2
n100
o5
o0
v6659
o16
o5
v6658
n2
n2
o5
o0
o2
n-1
v6658
n1
n2
o2
n100
o5
o0
v6661
o16
o5
v6660
n2
n2
o5
o0
o2
n-1
v6660
n1
n2
o2
n100
o5
o0
v6663
o16
o5
v6662
n2
n2
o5
o0
o2
n-1
v6662
n1
n2
o2
n100
o5
o0
v6665
o16
o5
v6664
n2
n2
o5
o0
o2
n-1
v6664
n1
n2
o2
n100
o5
o0
v6667
o16
o5
v6666
n2
n2
o5
o0
o2
n-1
v6666
n1
n2
o2
n100
o5
o0
v6669
o16
o5
v6668
n2
n2
o5
o0
o2
n-1
v6668
n1
n2
o2
n100
o5
o0
v6671
o16
o5
v6670
n2
n2
o5
o0
o2
n-1
v6670
n1
n2
o2
n100
o5
o0
v6673
o16
o5
v6672
n2
n2
o5
o0
o2
n-1
v6672
n1
n2
o2
n100
o5
o0
v6675
o16
o5
v6674
n2
n2
o5
o0
o2
n-1
v6674
n1
n2
o2
n100
o5
o0
v6677
o16
o5
v6676
n2
n2
o5
o0
o2
n-1
v6676
n1
n2
o2
n100
o5
o0
v6679
o16
o5
v6678
n2
n2
o5
o0
o2
n-1
v6678
n1
n2
o2
n100
o5
o0
v6681
o16
o5
v6680
n2
n2
o5
o0
o2
n-1
v6680
n1
n2
o2
n100
o5
o0
v6683
o16
o5
v6682
n2
n2
o5
o0
o2
n-1
v6682
n1
n2
o2
n100
o5
o0
v6685
o16
o5
v6684
n2
n2
o5
o0
o2
n-1
v6684
n1
n2
o2
n100
o5
o0
v6687
o16
o5
v6686
n2
n2
o5
o0
o2
n-1
v6686
n1
n2
o2
n100
o5
o0
v6689
o16
o5
v6688
n2
n2
o5
o0
o2
n-1
v6688
n1
n2
o2
n100
o5
o0
v6691
o16
o5
v6690
n2
n2
o5
o0
o2
n-1
v6690
n1
n2
o2
n100
o5
o0
v6693
o16
o5
v6692
n2
n2
o5
o0
o2
n-1
v6692
n1
n2
o2
n100
o5
o0
v6695
o16
o5
v6694
n2
n2
o5
o0
o2
n-1
v6694
n1
n2
o2
n100
o5
o0
v6697
o16
o5
v6696
n2
n2
o5
o0
o2
n-1
v6696
n1
n2
o2
n100
o5
o0
v6699
o16
o5
v6698
n2
n2
o5
o0
o2
n-1
v6698
n1
n2
o2
n100
o5
o0
v6701
o16
o5
v6700
n2
n2
o5
o0
o2
n-1
v6700
n1
n2
o2
n100
o5
o0
v6703
o16
o5
v6702
n2
n2
o5
o0
o2
n-1
v6702
n1
n2
o2
n100
o5
o0
v6705
o16
o5
v6704
n2
n2
o5
o0
o2
n-1
v6704
n1
n2
o2
n100
o5
o0
v6707
o16
o5
v6706
n2
n2
o5
o0
o2
n-1
v6706
n1
n2
o2
n100
o5
o0
v6709
o16
o5
v6708
n2
n2
o5
o0
o2
n-1
v6708
n1
n2
o2
n100
o5
o0
v6711
o16
o5
v6710
n2
n2
o5
o0
o2
n-1
v6710
n1
n2
o2
n100
o5
o0
v6713
o16
o5
v6712
n2
n2
o5
o0
o2
n-1
v6712
n1
n2
o2
n100
o5
o0
v6715
o16
o5
v6714
n2
n2
o5
o0
o2
n-1
v6714
n1
n2
o2
n100
o5
o0
v6717
o16
o5
v6716
n2
n2
o5
o0
o2
n-1
v6716
n1
n2
o2
n100
o5
o0
v6719
o16
o5
v6718
n2
n2
o5
o0
o2
n-1
v6718
n1
n2
o2
n100
o5
o0
v6721
o16
o5
v6720
n2
n2
o5
o0
o2
n-1
v6720
n1
n2
o2
n100
o5
o0
v6723
o16
o5
v6722
n2
n2
o5
o0
o2
n-1
v6722
n1
n2
o2
n100
o5
o0
v6725
o16
o5
v6724
n2
n2
o5
o0
o2
n-1
v6724
n1
n2
o2
n100
o5
o0
v6727
o16
o5
v6726
n2
n2
o5
o0
o2
n-1
v6726
n1
n2
o2
n100
o5
o0
v6729
o16
o5
v6728
n2
n2
o5
o0
o2
n-1
v6728
n1
n2
o2
n100
o5
o0
v6731
o16
o5
v6730
n2
n2
o5
o0
o2
n-1
v6730
n1
n2
o2
n100
o5
o0
v6733
o16
o5
v6732
n2
n2
o5
o0
o2
n-1
v6732
n1
n2
o2
n100
o5
o0
v6735
o16
o5
v6734
n2
n2
o5
o0
o2
n-1
v6734
n1
n2
o2
n100
o5
o0
v6737
o16
o5
v6736
n2
n2
o5
o0
o2
n-1
v6736
n1
n2
o2
n100
o5
o0
v6739
o16
o5
v6738
n2
n2
o5
o0
o2
n-1
v6738
n1
n2
o2
n100
o5
o0
v6741
o16
o5
v6740
n2
n2
o5
o0
o2
n-1
v6740
n1
n2
o2
n100
o5
o0
v6743
o16
o5
v6742
n2
n2
o5
o0
o2
n-1
v6742
n1
n2
o2
n100
o5
o0
v6745
o16
o5
v6744
n2
n2
o5
o0
o2
n-1
v6744
n1
n2
o2
n100
o5
o0
v6747
o16
o5
v6746
n2
n2
o5
o0
o2
n-1
v6746
n1
n2
o2
n100
o5
o0
v6749
o16
o5
v6748
n2
n2
o5
o0
o2
n-1
v6748
n1
n2
o2
n100
o5
o0
v6751
o16
o5
v6750
n2
n2
o5
o0
o2
n-1
v6750
n1
n2
o2
n100
o5
o0
v6753
o16
o5
v6752
n2
n2
o5
o0
o2
n-1
v6752
n1
n2
o2
n100
o5
o0
v6755
o16
o5
v6754
n2
n2
o5
o0
o2
n-1
v6754
n1
n2
o2
n100
o5
o0
v6757
o16
o5
v6756
n2
n2
o5
o0
o2
n-1
v6756
n1
n2
o2
n100
o5
o0
v6759
o16
o5
v6758
n2
n2
o5
o0
o2
n-1
v6758
n1
n2
o2
n100
o5
o0
v6761
o16
o5
v6760
n2
n2
o5
o0
o2
n-1
v6760
n1
n2
o2
n100
o5
o0
v6763
o16
o5
v6762
n2
n2
o5
o0
o2
n-1
v6762
n1
n2
o2
n100
o5
o0
v6765
o16
o5
v6764
n2
n2
o5
o0
o2
n-1
v6764
n1
n2
o2
n100
o5
o0
v6767
o16
o5
v6766
n2
n2
o5
o0
o2
n-1
v6766
n1
n2
o2
n100
o5
o0
v6769
o16
o5
v6768
n2
n2
o5
o0
o2
n-1
v6768
n1
n2
o2
n100
o5
o0
v6771
o16
o5
v6770
n2
n2
o5
o0
o2
n-1
v6770
n1
n2
o2
n100
o5
o0
v6773
o16
o5
v6772
n2
n2
o5
o0
o2
n-1
v6772
n1
n2
o2
n100
o5
o0
v6775
o16
o5
v6774
n2
n2
o5
o0
o2
n-1
v6774
n1
n2
o2
n100
o5
o0
v6777
o16
o5
v6776
n2
n2
o5
o0
o2
n-1
v6776
n1
n2
o2
n100
o5
o0
v6779
o16
o5
v6778
n2
n2
o5
o0
o2
n-1
v6778
n1
n2
o2
n100
o5
o0
v6781
o16
o5
v6780
n2
n2
o5
o0
o2
n-1
v6780
n1
n2
o2
n100
o5
o0
v6783
o16
o5
v6782
n2
n2
o5
o0
o2
n-1
v6782
n1
n2
o2
n100
o5
o0
v6785
o16
o5
v6784
n2
n2
o5
o0
o2
n-1
v6784
n1
n2
o2
n100
o5
o0
v6787
o16
o5
v6786
n2
n2
o5
o0
o2
n-1
v6786
n1
n2
o2
n100
o5
o0
v6789
o16
o5
v6788
n2
n2
o5
o0
o2
n-1
v6788
n1
n2
o2
n100
o5
o0
v6791
o16
o5
v6790
n2
n2
o5
o0
o2
n-1
v6790
n1
n2
o2
n100
o5
o0
v6793
o16
o5
v6792
n2
n2
o5
o0
o2
n-1
v6792
n1
n2
o2
n100
o5
o0
v6795
o16
o5
v6794
n2
n2
o5
o0
o2
n-1
v6794
n1
n2
o2
n100
o5
o0
v6797
o16
o5
v6796
n2
n2
o5
o0
o2
n-1
v6796
n1
n2
o2
n100
o5
o0
v6799
o16
o5
v6798
n2
n2
o5
o0
o2
n-1
v6798
n1
n2
o2
n100
o5
o0
v6801
o16
o5
v6800
n2
n2
o5
o0
o2
n-1
v6800
n1
n2
o2
n100
o5
o0
v6803
o16
o5
v6802
n2
n2
o5
o0
o2
n-1
v6802
n1
n2
o2
n100
o5
o0
v6805
o16
o5
v6804
n2
n2
o5
o0
o2
n-1
v6804
n1
n2
o2
n100
o5
o0
v6807
o16
o5
v6806
n2
n2
o5
o0
o2
n-1
v6806
n1
n2
o2
n100
o5
o0
v6809
o16
o5
v6808
n2
n2
o5
o0
o2
n-1
v6808
n1
n2
o2
n100
o5
o0
v6811
o16
o5
v6810
n2
n2
o5
o0
o2
n-1
v6810
n1
n2
o2
n100
o5
o0
v6813
o16
o5
v6812
n2
n2
o5
o0
o2
n-1
v6812
n1
n2
o2
n100
o5
o0
v6815
o16
o5
v6814
n2
n2
o5
o0
o2
n-1
v6814
n1
n2
o2
n100
o5
o0
v6817
o16
o5
v6816
n2
n2
o5
o0
o2
n-1
v6816
n1
n2
o2
n100
o5
o0
v6819
o16
o5
v6818
n2
n2
o5
o0
o2
n-1
v6818
n1
n2
o2
n100
o5
o0
v6821
o16
o5
v6820
n2
n2
o5
o0
o2
n-1
v6820
n1
n2
o2
n100
o5
o0
v6823
o16
o5
v6822
n2
n2
o5
o0
o2
n-1
v6822
n1
n2
o2
n100
o5
o0
v6825
o16
o5
v6824
n2
n2
o5
o0
o2
n-1
v6824
n1
n2
o2
n100
o5
o0
v6827
o16
o5
v6826
n2
n2
o5
o0
o2
n-1
v6826
n1
n2
o2
n100
o5
o0
v6829
o16
o5
v6828
n2
n2
o5
o0
o2
n-1
v6828
n1
n2
o2
n100
o5
o0
v6831
o16
o5
v6830
n2
n2
o5
o0
o2
n-1
v6830
n1
n2
o2
n100
o5
o0
v6833
o16
o5
v6832
n2
n2
o5
o0
o2
n-1
v6832
n1
n2
o2
n100
o5
o0
v6835
o16
o5
v6834
n2
n2
o5
o0
o2
n-1
v6834
n1
n2
o2
n100
o5
o0
v6837
o16
o5
v6836
n2
n2
o5
o0
o2
n-1
v6836
n1
n2
o2
n100
o5
o0
v6839
o16
o5
v6838
n2
n2
o5
o0
o2
n-1
v6838
n1
n2
o2
n100
o5
o0
v6841
o16
o5
v6840
n2
n2
o5
o0
o2
n-1
v6840
n1
n2
o2
n100
o5
o0
v6843
o16
o5
v6842
n2
n2
o5
o0
o2
n-1
v6842
n1
n2
o2
n100
o5
o0
v6845
o16
o5
v6844
n2
n2
o5
o0
o2
n-1
v6844
n1
n2
o2
n100
o5
o0
v6847
o16
o5
v6846
n2
n2
o5
o0
o2
n-1
v6846
n1
n2
o2
n100
o5
o0
v6849
o16
o5
v6848
n2
n2
o5
o0
o2
n-1
v6848
n1
n2
o2
n100
o5
o0
v6851
o16
o5
v6850
n2
n2
o5
o0
o2
n-1
v6850
n1
n2
o2
n100
o5
o0
v6853
o16
o5
v6852
n2
n2
o5
o0
o2
n-1
v6852
n1
n2
o2
n100
o5
o0
v6855
o16
o5
v6854
n2
n2
o5
o0
o2
n-1
v6854
n1
n2
o2
n100
o5
o0
v6857
o16
o5
v6856
n2
n2
o5
o0
o2
n-1
v6856
n1
n2
o2
n100
o5
o0
v6859
o16
o5
v6858
n2
n2
o5
o0
o2
n-1
v6858
n1
n2
o2
n100
o5
o0
v6861
o16
o5
v6860
n2
n2
o5
o0
o2
n-1
v6860
n1
n2
o2
n100
o5
o0
v6863
o16
o5
v6862
n2
n2
o5
o0
o2
n-1
v6862
n1
n2
o2
n100
o5
o0
v6865
o16
o5
v6864
n2
n2
o5
o0
o2
n-1
v6864
n1
n2
o2
n100
o5
o0
v6867
o16
o5
v6866
n2
n2
o5
o0
o2
n-1
v6866
n1
n2
o2
n100
o5
o0
v6869
o16
o5
v6868
n2
n2
o5
o0
o2
n-1
v6868
n1
n2
o2
n100
o5
o0
v6871
o16
o5
v6870
n2
n2
o5
o0
o2
n-1
v6870
n1
n2
o2
n100
o5
o0
v6873
o16
o5
v6872
n2
n2
o5
o0
o2
n-1
v6872
n1
n2
o2
n100
o5
o0
v6875
o16
o5
v6874
n2
n2
o5
o0
o2
n-1
v6874
n1
n2
o2
n100
o5
o0
v6877
o16
o5
v6876
n2
n2
o5
o0
o2
n-1
v6876
n1
n2
o2
n100
o5
o0
v6879
o16
o5
v6878
n2
n2
o5
o0
o2
n-1
v6878
n1
n2
o2
n100
o5
o0
v6881
o16
o5
v6880
n2
n2
o5
o0
o2
n-1
v6880
n1
n2
o2
n100
o5
o0
v6883
o16
o5
v6882
n2
n2
o5
o0
o2
n-1
v6882
n1
n2
o2
n100
o5
o0
v6885
o16
o5
v6884
n2
n2
o5
o0
o2
n-1
v6884
n1
n2
o2
n100
o5
o0
v6887
o16
o5
v6886
n2
n2
o5
o0
o2
n-1
v6886
n1
n2
o2
n100
o5
o0
v6889
o16
o5
v6888
n2
n2
o5
o0
o2
n-1
v6888
n1
n2
o2
n100
o5
o0
v6891
o16
o5
v6890
n2
n2
o5
o0
o2
n-1
v6890
n1
n2
o2
n100
o5
o0
v6893
o16
o5
v6892
n2
n2
o5
o0
o2
n-1
v6892
n1
n2
o2
n100
o5
o0
v6895
o16
o5
v6894
n2
n2
o5
o0
o2
n-1
v6894
n1
n2
o2
n100
o5
o0
v6897
o16
o5
v6896
n2
n2
o5
o0
o2
n-1
v6896
n1
n2
o2
n100
o5
o0
v6899
o16
o5
v6898
n2
n2
o5
o0
o2
n-1
v6898
n1
n2
o2
n100
o5
o0
v6901
o16
o5
v6900
n2
n2
o5
o0
o2
n-1
v6900
n1
n2
o2
n100
o5
o0
v6903
o16
o5
v6902
n2
n2
o5
o0
o2
n-1
v6902
n1
n2
o2
n100
o5
o0
v6905
o16
o5
v6904
n2
n2
o5
o0
o2
n-1
v6904
n1
n2
o2
n100
o5
o0
v6907
o16
o5
v6906
n2
n2
o5
o0
o2
n-1
v6906
n1
n2
o2
n100
o5
o0
v6909
o16
o5
v6908
n2
n2
o5
o0
o2
n-1
v6908
n1
n2
o2
n100
o5
o0
v6911
o16
o5
v6910
n2
n2
o5
o0
o2
n-1
v6910
n1
n2
o2
n100
o5
o0
v6913
o16
o5
v6912
n2
n2
o5
o0
o2
n-1
v6912
n1
n2
o2
n100
o5
o0
v6915
o16
o5
v6914
n2
n2
o5
o0
o2
n-1
v6914
n1
n2
o2
n100
o5
o0
v6917
o16
o5
v6916
n2
n2
o5
o0
o2
n-1
v6916
n1
n2
o2
n100
o5
o0
v6919
o16
o5
v6918
n2
n2
o5
o0
o2
n-1
v6918
n1
n2
o2
n100
o5
o0
v6921
o16
o5
v6920
n2
n2
o5
o0
o2
n-1
v6920
n1
n2
o2
n100
o5
o0
v6923
o16
o5
v6922
n2
n2
o5
o0
o2
n-1
v6922
n1
n2
o2
n100
o5
o0
v6925
o16
o5
v6924
n2
n2
o5
o0
o2
n-1
v6924
n1
n2
o2
n100
o5
o0
v6927
o16
o5
v6926
n2
n2
o5
o0
o2
n-1
v6926
n1
n2
o2
n100
o5
o0
v6929
o16
o5
v6928
n2
n2
o5
o0
o2
n-1
v6928
n1
n2
o2
n100
o5
o0
v6931
o16
o5
v6930
n2
n2
o5
o0
o2
n-1
v6930
n1
n2
o2
n100
o5
o0
v6933
o16
o5
v6932
n2
n2
o5
o0
o2
n-1
v6932
n1
n2
o2
n100
o5
o0
v6935
o16
o5
v6934
n2
n2
o5
o0
o2
n-1
v6934
n1
n2
o2
n100
o5
o0
v6937
o16
o5
v6936
n2
n2
o5
o0
o2
n-1
v6936
n1
n2
o2
n100
o5
o0
v6939
o16
o5
v6938
n2
n2
o5
o0
o2
n-1
v6938
n1
n2
o2
n100
o5
o0
v6941
o16
o5
v6940
n2
n2
o5
o0
o2
n-1
v6940
n1
n2
o2
n100
o5
o0
v6943
o16
o5
v6942
n2
n2
o5
o0
o2
n-1
v6942
n1
n2
o2
n100
o5
o0
v6945
o16
o5
v6944
n2
n2
o5
o0
o2
n-1
v6944
n1
n2
o2
n100
o5
o0
v6947
o16
o5
v6946
n2
n2
o5
o0
o2
n-1
v6946
n1
n2
o2
n100
o5
o0
v6949
o16
o5
v6948
n2
n2
o5
o0
o2
n-1
v6948
n1
n2
o2
n100
o5
o0
v6951
o16
o5
v6950
n2
n2
o5
o0
o2
n-1
v6950
n1
n2
o2
n100
o5
o0
v6953
o16
o5
v6952
n2
n2
o5
o0
o2
n-1
v6952
n1
n2
o2
n100
o5
o0
v6955
o16
o5
v6954
n2
n2
o5
o0
o2
n-1
v6954
n1
n2
o2
n100
o5
o0
v6957
o16
o5
v6956
n2
n2
o5
o0
o2
n-1
v6956
n1
n2
o2
n100
o5
o0
v6959
o16
o5
v6958
n2
n2
o5
o0
o2
n-1
v6958
n1
n2
o2
n100
o5
o0
v6961
o16
o5
v6960
n2
n2
o5
o0
o2
n-1
v6960
n1
n2
o2
n100
o5
o0
v6963
o16
o5
v6962
n2
n2
o5
o0
o2
n-1
v6962
n1
n2
o2
n100
o5
o0
v6965
o16
o5
v6964
n2
n2
o5
o0
o2
n-1
v6964
n1
n2
o2
n100
o5
o0
v6967
o16
o5
v6966
n2
n2
o5
o0
o2
n-1
v6966
n1
n2
o2
n100
o5
o0
v6969
o16
o5
v6968
n2
n2
o5
o0
o2
n-1
v6968
n1
n2
o2
n100
o5
o0
v6971
o16
o5
v6970
n2
n2
o5
o0
o2
n-1
v6970
n1
n2
o2
n100
o5
o0
v6973
o16
o5
v6972
n2
n2
o5
o0
o2
n-1
v6972
n1
n2
o2
n100
o5
o0
v6975
o16
o5
v6974
n2
n2
o5
o0
o2
n-1
v6974
n1
n2
o2
n100
o5
o0
v6977
o16
o5
v6976
n2
n2
o5
o0
o2
n-1
v6976
n1
n2
o2
n100
o5
o0
v6979
o16
o5
v6978
n2
n2
o5
o0
o2
n-1
v6978
n1
n2
o2
n100
o5
o0
v6981
o16
o5
v6980
n2
n2
o5
o0
o2
n-1
v6980
n1
n2
o2
n100
o5
o0
v6983
o16
o5
v6982
n2
n2
o5
o0
o2
n-1
v6982
n1
n2
o2
n100
o5
o0
v6985
o16
o5
v6984
n2
n2
o5
o0
o2
n-1
v6984
n1
n2
o2
n100
o5
o0
v6987
o16
o5
v6986
n2
n2
o5
o0
o2
n-1
v6986
n1
n2
o2
n100
o5
o0
v6989
o16
o5
v6988
n2
n2
o5
o0
o2
n-1
v6988
n1
n2
o2
n100
o5
o0
v6991
o16
o5
v6990
n2
n2
o5
o0
o2
n-1
v6990
n1
n2
o2
n100
o5
o0
v6993
o16
o5
v6992
n2
n2
o5
o0
o2
n-1
v6992
n1
n2
o2
n100
o5
o0
v6995
o16
o5
v6994
n2
n2
o5
o0
o2
n-1
v6994
n1
n2
o2
n100
o5
o0
v6997
o16
o5
v6996
n2
n2
o5
o0
o2
n-1
v6996
n1
n2
o2
n100
o5
o0
v6999
o16
o5
v6998
n2
n2
o5
o0
o2
n-1
v6998
n1
n2
o2
n100
o5
o0
v7001
o16
o5
v7000
n2
n2
o5
o0
o2
n-1
v7000
n1
n2
o2
n100
o5
o0
v7003
o16
o5
v7002
n2
n2
o5
o0
o2
n-1
v7002
n1
n2
o2
n100
o5
o0
v7005
o16
o5
v7004
n2
n2
o5
o0
o2
n-1
v7004
n1
n2
o2
n100
o5
o0
v7007
o16
o5
v7006
n2
n2
o5
o0
o2
n-1
v7006
n1
n2
o2
n100
o5
o0
v7009
o16
o5
v7008
n2
n2
o5
o0
o2
n-1
v7008
n1
n2
o2
n100
o5
o0
v7011
o16
o5
v7010
n2
n2
o5
o0
o2
n-1
v7010
n1
n2
o2
n100
o5
o0
v7013
o16
o5
v7012
n2
n2
o5
o0
o2
n-1
v7012
n1
n2
o2
n100
o5
o0
v7015
o16
o5
v7014
n2
n2
o5
o0
o2
n-1
v7014
n1
n2
o2
n100
o5
o0
v7017
o16
o5
v7016
n2
n2
o5
o0
o2
n-1
v7016
n1
n2
o2
n100
o5
o0
v7019
o16
o5
v7018
n2
n2
o5
o0
o2
n-1
v7018
n1
n2
o2
n100
o5
o0
v7021
o16
o5
v7020
n2
n2
o5
o0
o2
n-1
v7020
n1
n2
o2
n100
o5
o0
v7023
o16
o5
v7022
n2
n2
o5
o0
o2
n-1
v7022
n1
n2
o2
n100
o5
o0
v7025
o16
o5
v7024
n2
n2
o5
o0
o2
n-1
v7024
n1
n2
o2
n100
o5
o0
v7027
o16
o5
v7026
n2
n2
o5
o0
o2
n-1
v7026
n1
n2
o2
n100
o5
o0
v7029
o16
o5
v7028
n2
n2
o5
o0
o2
n-1
v7028
n1
n2
o2
n100
o5
o0
v7031
o16
o5
v7030
n2
n2
o5
o0
o2
n-1
v7030
n1
n2
o2
n100
o5
o0
v7033
o16
o5
v7032
n2
n2
o5
o0
o2
n-1
v7032
n1
n2
o2
n100
o5
o0
v7035
o16
o5
v7034
n2
n2
o5
o0
o2
n-1
v7034
n1
n2
o2
n100
o5
o0
v7037
o16
o5
v7036
n2
n2
o5
o0
o2
n-1
v7036
n1
n2
o2
n100
o5
o0
v7039
o16
o5
v7038
n2
n2
o5
o0
o2
n-1
v7038
n1
n2
o2
n100
o5
o0
v7041
o16
o5
v7040
n2
n2
o5
o0
o2
n-1
v7040
n1
n2
o2
n100
o5
o0
v7043
o16
o5
v7042
n2
n2
o5
o0
o2
n-1
v7042
n1
n2
o2
n100
o5
o0
v7045
o16
o5
v7044
n2
n2
o5
o0
o2
n-1
v7044
n1
n2
o2
n100
o5
o0
v7047
o16
o5
v7046
n2
n2
o5
o0
o2
n-1
v7046
n1
n2
o2
n100
o5
o0
v7049
o16
o5
v7048
n2
n2
o5
o0
o2
n-1
v7048
n1
n2
o2
n100
o5
o0
v7051
o16
o5
v7050
n2
n2
o5
o0
o2
n-1
v7050
n1
n2
o2
n100
o5
o0
v7053
o16
o5
v7052
n2
n2
o5
o0
o2
n-1
v7052
n1
n2
o2
n100
o5
o0
v7055
o16
o5
v7054
n2
n2
o5
o0
o2
n-1
v7054
n1
n2
o2
n100
o5
o0
v7057
o16
o5
v7056
n2
n2
o5
o0
o2
n-1
v7056
n1
n2
o2
n100
o5
o0
v7059
o16
o5
v7058
n2
n2
o5
o0
o2
n-1
v7058
n1
n2
o2
n100
o5
o0
v7061
o16
o5
v7060
n2
n2
o5
o0
o2
n-1
v7060
n1
n2
o2
n100
o5
o0
v7063
o16
o5
v7062
n2
n2
o5
o0
o2
n-1
v7062
n1
n2
o2
n100
o5
o0
v7065
o16
o5
v7064
n2
n2
o5
o0
o2
n-1
v7064
n1
n2
o2
n100
o5
o0
v7067
o16
o5
v7066
n2
n2
o5
o0
o2
n-1
v7066
n1
n2
o2
n100
o5
o0
v7069
o16
o5
v7068
n2
n2
o5
o0
o2
n-1
v7068
n1
n2
o2
n100
o5
o0
v7071
o16
o5
v7070
n2
n2
o5
o0
o2
n-1
v7070
n1
n2
o2
n100
o5
o0
v7073
o16
o5
v7072
n2
n2
o5
o0
o2
n-1
v7072
n1
n2
o2
n100
o5
o0
v7075
o16
o5
v7074
n2
n2
o5
o0
o2
n-1
v7074
n1
n2
o2
n100
o5
o0
v7077
o16
o5
v7076
n2
n2
o5
o0
o2
n-1
v7076
n1
n2
o2
n100
o5
o0
v7079
o16
o5
v7078
n2
n2
o5
o0
o2
n-1
v7078
n1
n2
o2
n100
o5
o0
v7081
o16
o5
v7080
n2
n2
o5
o0
o2
n-1
v7080
n1
n2
o2
n100
o5
o0
v7083
o16
o5
v7082
n2
n2
o5
o0
o2
n-1
v7082
n1
n2
o2
n100
o5
o0
v7085
o16
o5
v7084
n2
n2
o5
o0
o2
n-1
v7084
n1
n2
o2
n100
o5
o0
v7087
o16
o5
v7086
n2
n2
o5
o0
o2
n-1
v7086
n1
n2
o2
n100
o5
o0
v7089
o16
o5
v7088
n2
n2
o5
o0
o2
n-1
v7088
n1
n2
o2
n100
o5
o0
v7091
o16
o5
v7090
n2
n2
o5
o0
o2
n-1
v7090
n1
n2
o2
n100
o5
o0
v7093
o16
o5
v7092
n2
n2
o5
o0
o2
n-1
v7092
n1
n2
o2
n100
o5
o0
v7095
o16
o5
v7094
n2
n2
o5
o0
o2
n-1
v7094
n1
n2
o2
n100
o5
o0
v7097
o16
o5
v7096
n2
n2
o5
o0
o2
n-1
v7096
n1
n2
o2
n100
o5
o0
v7099
o16
o5
v7098
n2
n2
o5
o0
o2
n-1
v7098
n1
n2
o2
n100
o5
o0
v7101
o16
o5
v7100
n2
n2
o5
o0
o2
n-1
v7100
n1
n2
o2
n100
o5
o0
v7103
o16
o5
v7102
n2
n2
o5
o0
o2
n-1
v7102
n1
n2
o2
n100
o5
o0
v7105
o16
o5
v7104
n2
n2
o5
o0
o2
n-1
v7104
n1
n2
o2
n100
o5
o0
v7107
o16
o5
v7106
n2
n2
o5
o0
o2
n-1
v7106
n1
n2
o2
n100
o5
o0
v7109
o16
o5
v7108
n2
n2
o5
o0
o2
n-1
v7108
n1
n2
o2
n100
o5
o0
v7111
o16
o5
v7110
n2
n2
o5
o0
o2
n-1
v7110
n1
n2
o2
n100
o5
o0
v7113
o16
o5
v7112
n2
n2
o5
o0
o2
n-1
v7112
n1
n2
o2
n100
o5
o0
v7115
o16
o5
v7114
n2
n2
o5
o0
o2
n-1
v7114
n1
n2
o2
n100
o5
o0
v7117
o16
o5
v7116
n2
n2
o5
o0
o2
n-1
v7116
n1
n2
o2
n100
o5
o0
v7119
o16
o5
v7118
n2
n2
o5
o0
o2
n-1
v7118
n1
n2
o2
n100
o5
o0
v7121
o16
o5
v7120
n2
n2
o5
o0
o2
n-1
v7120
n1
n2
o2
n100
o5
o0
v7123
o16
o5
v7122
n2
n2
o5
o0
o2
n-1
v7122
n1
n2
o2
n100
o5
o0
v7125
o16
o5
v7124
n2
n2
o5
o0
o2
n-1
v7124
n1
n2
o2
n100
o5
o0
v7127
o16
o5
v7126
n2
n2
o5
o0
o2
n-1
v7126
n1
n2
o2
n100
o5
o0
v7129
o16
o5
v7128
n2
n2
o5
o0
o2
n-1
v7128
n1
n2
o2
n100
o5
o0
v7131
o16
o5
v7130
n2
n2
o5
o0
o2
n-1
v7130
n1
n2
o2
n100
o5
o0
v7133
o16
o5
v7132
n2
n2
o5
o0
o2
n-1
v7132
n1
n2
o2
n100
o5
o0
v7135
o16
o5
v7134
n2
n2
o5
o0
o2
n-1
v7134
n1
n2
o2
n100
o5
o0
v7137
o16
o5
v7136
n2
n2
o5
o0
o2
n-1
v7136
n1
n2
o2
n100
o5
o0
v7139
o16
o5
v7138
n2
n2
o5
o0
o2
n-1
v7138
n1
n2
o2
n100
o5
o0
v7141
o16
o5
v7140
n2
n2
o5
o0
o2
n-1
v7140
n1
n2
o2
n100
o5
o0
v7143
o16
o5
v7142
n2
n2
o5
o0
o2
n-1
v7142
n1
n2
o2
n100
o5
o0
v7145
o16
o5
v7144
n2
n2
o5
o0
o2
n-1
v7144
n1
n2
o2
n100
o5
o0
v7147
o16
o5
v7146
n2
n2
o5
o0
o2
n-1
v7146
n1
n2
o2
n100
o5
o0
v7149
o16
o5
v7148
n2
n2
o5
o0
o2
n-1
v7148
n1
n2
o2
n100
o5
o0
v7151
o16
o5
v7150
n2
n2
o5
o0
o2
n-1
v7150
n1
n2
o2
n100
o5
o0
v7153
o16
o5
v7152
n2
n2
o5
o0
o2
n-1
v7152
n1
n2
o2
n100
o5
o0
v7155
o16
o5
v7154
n2
n2
o5
o0
o2
n-1
v7154
n1
n2
o2
n100
o5
o0
v7157
o16
o5
v7156
n2
n2
o5
o0
o2
n-1
v7156
n1
n2
o2
n100
o5
o0
v7159
o16
o5
v7158
n2
n2
o5
o0
o2
n-1
v7158
n1
n2
o2
n100
o5
o0
v7161
o16
o5
v7160
n2
n2
o5
o0
o2
n-1
v7160
n1
n2
o2
n100
o5
o0
v7163
o16
o5
v7162
n2
n2
o5
o0
o2
n-1
v7162
n1
n2
o2
n100
o5
o0
v7165
o16
o5
v7164
n2
n2
o5
o0
o2
n-1
v7164
n1
n2
o2
n100
o5
o0
v7167
o16
o5
v7166
n2
n2
o5
o0
o2
n-1
v7166
n1
n2
o2
n100
o5
o0
v7169
o16
o5
v7168
n2
n2
o5
o0
o2
n-1
v7168
n1
n2
o2
n100
o5
o0
v7171
o16
o5
v7170
n2
n2
o5
o0
o2
n-1
v7170
n1
n2
o2
n100
o5
o0
v7173
o16
o5
v7172
n2
n2
o5
o0
o2
n-1
v7172
n1
n2
o2
n100
o5
o0
v7175
o16
o5
v7174
n2
n2
o5
o0
o2
n-1
v7174
n1
n2
o2
n100
o5
o0
v7177
o16
o5
v7176
n2
n2
o5
o0
o2
n-1
v7176
n1
n2
o2
n100
o5
o0
v7179
o16
o5
v7178
n2
n2
o5
o0
o2
n-1
v7178
n1
n2
o2
n100
o5
o0
v7181
o16
o5
v7180
n2
n2
o5
o0
o2
n-1
v7180
n1
n2
o2
n100
o5
o0
v7183
o16
o5
v7182
n2
n2
o5
o0
o2
n-1
v7182
n1
n2
o2
n100
o5
o0
v7185
o16
o5
v7184
n2
n2
o5
o0
o2
n-1
v7184
n1
n2
o2
n100
o5
o0
v7187
o16
o5
v7186
n2
n2
o5
o0
o2
n-1
v7186
n1
n2
o2
n100
o5
o0
v7189
o16
o5
v7188
n2
n2
o5
o0
o2
n-1
v7188
n1
n2
o2
n100
o5
o0
v7191
o16
o5
v7190
n2
n2
o5
o0
o2
n-1
v7190
n1
n2
o2
n100
o5
o0
v7193
o16
o5
v7192
n2
n2
o5
o0
o2
n-1
v7192
n1
n2
o2
n100
o5
o0
v7195
o16
o5
v7194
n2
n2
o5
o0
o2
n-1
v7194
n1
n2
o2
n100
o5
o0
v7197
o16
o5
v7196
n2
n2
o5
o0
o2
n-1
v7196
n1
n2
o2
n100
o5
o0
v7199
o16
o5
v7198
n2
n2
o5
o0
o2
n-1
v7198
n1
n2
o2
n100
o5
o0
v7201
o16
o5
v7200
n2
n2
o5
o0
o2
n-1
v7200
n1
n2
o2
n100
o5
o0
v7203
o16
o5
v7202
n2
n2
o5
o0
o2
n-1
v7202
n1
n2
o2
n100
o5
o0
v7205
o16
o5
v7204
n2
n2
o5
o0
o2
n-1
v7204
n1
n2
o2
n100
o5
o0
v7207
o16
o5
v7206
n2
n2
o5
o0
o2
n-1
v7206
n1
n2
o2
n100
o5
o0
v7209
o16
o5
v7208
n2
n2
o5
o0
o2
n-1
v7208
n1
n2
o2
n100
o5
o0
v7211
o16
o5
v7210
n2
n2
o5
o0
o2
n-1
v7210
n1
n2
o2
n100
o5
o0
v7213
o16
o5
v7212
n2
n2
o5
o0
o2
n-1
v7212
n1
n2
o2
n100
o5
o0
v7215
o16
o5
v7214
n2
n2
o5
o0
o2
n-1
v7214
n1
n2
o2
n100
o5
o0
v7217
o16
o5
v7216
n2
n2
o5
o0
o2
n-1
v7216
n1
n2
o2
n100
o5
o0
v7219
o16
o5
v7218
n2
n2
o5
o0
o2
n-1
v7218
n1
n2
o2
n100
o5
o0
v7221
o16
o5
v7220
n2
n2
o5
o0
o2
n-1
v7220
n1
n2
o2
n100
o5
o0
v7223
o16
o5
v7222
n2
n2
o5
o0
o2
n-1
v7222
n1
n2
o2
n100
o5
o0
v7225
o16
o5
v7224
n2
n2
o5
o0
o2
n-1
v7224
n1
n2
o2
n100
o5
o0
v7227
o16
o5
v7226
n2
n2
o5
o0
o2
n-1
v7226
n1
n2
o2
n100
o5
o0
v7229
o16
o5
v7228
n2
n2
o5
o0
o2
n-1
v7228
n1
n2
o2
n100
o5
o0
v7231
o16
o5
v7230
n2
n2
o5
o0
o2
n-1
v7230
n1
n2
o2
n100
o5
o0
v7233
o16
o5
v7232
n2
n2
o5
o0
o2
n-1
v7232
n1
n2
o2
n100
o5
o0
v7235
o16
o5
v7234
n2
n2
o5
o0
o2
n-1
v7234
n1
n2
o2
n100
o5
o0
v7237
o16
o5
v7236
n2
n2
o5
o0
o2
n-1
v7236
n1
n2
o2
n100
o5
o0
v7239
o16
o5
v7238
n2
n2
o5
o0
o2
n-1
v7238
n1
n2
o2
n100
o5
o0
v7241
o16
o5
v7240
n2
n2
o5
o0
o2
n-1
v7240
n1
n2
o2
n100
o5
o0
v7243
o16
o5
v7242
n2
n2
o5
o0
o2
n-1
v7242
n1
n2
o2
n100
o5
o0
v7245
o16
o5
v7244
n2
n2
o5
o0
o2
n-1
v7244
n1
n2
o2
n100
o5
o0
v7247
o16
o5
v7246
n2
n2
o5
o0
o2
n-1
v7246
n1
n2
o2
n100
o5
o0
v7249
o16
o5
v7248
n2
n2
o5
o0
o2
n-1
v7248
n1
n2
o2
n100
o5
o0
v7251
o16
o5
v7250
n2
n2
o5
o0
o2
n-1
v7250
n1
n2
o2
n100
o5
o0
v7253
o16
o5
v7252
n2
n2
o5
o0
o2
n-1
v7252
n1
n2
o2
n100
o5
o0
v7255
o16
o5
v7254
n2
n2
o5
o0
o2
n-1
v7254
n1
n2
o2
n100
o5
o0
v7257
o16
o5
v7256
n2
n2
o5
o0
o2
n-1
v7256
n1
n2
o2
n100
o5
o0
v7259
o16
o5
v7258
n2
n2
o5
o0
o2
n-1
v7258
n1
n2
o2
n100
o5
o0
v7261
o16
o5
v7260
n2
n2
o5
o0
o2
n-1
v7260
n1
n2
o2
n100
o5
o0
v7263
o16
o5
v7262
n2
n2
o5
o0
o2
n-1
v7262
n1
n2
o2
n100
o5
o0
v7265
o16
o5
v7264
n2
n2
o5
o0
o2
n-1
v7264
n1
n2
o2
n100
o5
o0
v7267
o16
o5
v7266
n2
n2
o5
o0
o2
n-1
v7266
n1
n2
o2
n100
o5
o0
v7269
o16
o5
v7268
n2
n2
o5
o0
o2
n-1
v7268
n1
n2
o2
n100
o5
o0
v7271
o16
o5
v7270
n2
n2
o5
o0
o2
n-1
v7270
n1
n2
o2
n100
o5
o0
v7273
o16
o5
v7272
n2
n2
o5
o0
o2
n-1
v7272
n1
n2
o2
n100
o5
o0
v7275
o16
o5
v7274
n2
n2
o5
o0
o2
n-1
v7274
n1
n2
o2
n100
o5
o0
v7277
o16
o5
v7276
n2
n2
o5
o0
o2
n-1
v7276
n1
n2
o2
n100
o5
o0
v7279
o16
o5
v7278
n2
n2
o5
o0
o2
n-1
v7278
n1
n2
o2
n100
o5
o0
v7281
o16
o5
v7280
n2
n2
o5
o0
o2
n-1
v7280
n1
n2
o2
n100
o5
o0
v7283
o16
o5
v7282
n2
n2
o5
o0
o2
n-1
v7282
n1
n2
o2
n100
o5
o0
v7285
o16
o5
v7284
n2
n2
o5
o0
o2
n-1
v7284
n1
n2
o2
n100
o5
o0
v7287
o16
o5
v7286
n2
n2
o5
o0
o2
n-1
v7286
n1
n2
o2
n100
o5
o0
v7289
o16
o5
v7288
n2
n2
o5
o0
o2
n-1
v7288
n1
n2
o2
n100
o5
o0
v7291
o16
o5
v7290
n2
n2
o5
o0
o2
n-1
v7290
n1
n2
o2
n100
o5
o0
v7293
o16
o5
v7292
n2
n2
o5
o0
o2
n-1
v7292
n1
n2
o2
n100
o5
o0
v7295
o16
o5
v7294
n2
n2
o5
o0
o2
n-1
v7294
n1
n2
o2
n100
o5
o0
v7297
o16
o5
v7296
n2
n2
o5
o0
o2
n-1
v7296
n1
n2
o2
n100
o5
o0
v7299
o16
o5
v7298
n2
n2
o5
o0
o2
n-1
v7298
n1
n2
o2
n100
o5
o0
v7301
o16
o5
v7300
n2
n2
o5
o0
o2
n-1
v7300
n1
n2
o2
n100
o5
o0
v7303
o16
o5
v7302
n2
n2
o5
o0
o2
n-1
v7302
n1
n2
o2
n100
o5
o0
v7305
o16
o5
v7304
n2
n2
o5
o0
o2
n-1
v7304
n1
n2
o2
n100
o5
o0
v7307
o16
o5
v7306
n2
n2
o5
o0
o2
n-1
v7306
n1
n2
o2
n100
o5
o0
v7309
o16
o5
v7308
n2
n2
o5
o0
o2
n-1
v7308
n1
n2
o2
n100
o5
o0
v7311
o16
o5
v7310
n2
n2
o5
o0
o2
n-1
v7310
n1
n2
o2
n100
o5
o0
v7313
o16
o5
v7312
n2
n2
o5
o0
o2
n-1
v7312
n1
n2
o2
n100
o5
o0
v7315
o16
o5
v7314
n2
n2
o5
o0
o2
n-1
v7314
n1
n2
o2
n100
o5
o0
v7317
o16
o5
v7316
n2
n2
o5
o0
o2
n-1
v7316
n1
n2
o2
n100
o5
o0
v7319
o16
o5
v7318
n2
n2
o5
o0
o2
n-1
v7318
n1
n2
o2
n100
o5
o0
v7321
o16
o5
v7320
n2
n2
o5
o0
o2
n-1
v7320
n1
n2
o2
n100
o5
o0
v7323
o16
o5
v7322
n2
n2
o5
o0
o2
n-1
v7322
n1
n2
o2
n100
o5
o0
v7325
o16
o5
v7324
n2
n2
o5
o0
o2
n-1
v7324
n1
n2
o2
n100
o5
o0
v7327
o16
o5
v7326
n2
n2
o5
o0
o2
n-1
v7326
n1
n2
o2
n100
o5
o0
v7329
o16
o5
v7328
n2
n2
o5
o0
o2
n-1
v7328
n1
n2
o2
n100
o5
o0
v7331
o16
o5
v7330
n2
n2
o5
o0
o2
n-1
v7330
n1
n2
o2
n100
o5
o0
v7333
o16
o5
v7332
n2
n2
o5
o0
o2
n-1
v7332
n1
n2
o2
n100
o5
o0
v7335
o16
o5
v7334
n2
n2
o5
o0
o2
n-1
v7334
n1
n2
o2
n100
o5
o0
v7337
o16
o5
v7336
n2
n2
o5
o0
o2
n-1
v7336
n1
n2
o2
n100
o5
o0
v7339
o16
o5
v7338
n2
n2
o5
o0
o2
n-1
v7338
n1
n2
o2
n100
o5
o0
v7341
o16
o5
v7340
n2
n2
o5
o0
o2
n-1
v7340
n1
n2
o2
n100
o5
o0
v7343
o16
o5
v7342
n2
n2
o5
o0
o2
n-1
v7342
n1
n2
o2
n100
o5
o0
v7345
o16
o5
v7344
n2
n2
o5
o0
o2
n-1
v7344
n1
n2
o2
n100
o5
o0
v7347
o16
o5
v7346
n2
n2
o5
o0
o2
n-1
v7346
n1
n2
o2
n100
o5
o0
v7349
o16
o5
v7348
n2
n2
o5
o0
o2
n-1
v7348
n1
n2
o2
n100
o5
o0
v7351
o16
o5
v7350
n2
n2
o5
o0
o2
n-1
v7350
n1
n2
o2
n100
o5
o0
v7353
o16
o5
v7352
n2
n2
o5
o0
o2
n-1
v7352
n1
n2
o2
n100
o5
o0
v7355
o16
o5
v7354
n2
n2
o5
o0
o2
n-1
v7354
n1
n2
o2
n100
o5
o0
v7357
o16
o5
v7356
n2
n2
o5
o0
o2
n-1
v7356
n1
n2
o2
n100
o5
o0
v7359
o16
o5
v7358
n2
n2
o5
o0
o2
n-1
v7358
n1
n2
o2
n100
o5
o0
v7361
o16
o5
v7360
n2
n2
o5
o0
o2
n-1
v7360
n1
n2
o2
n100
o5
o0
v7363
o16
o5
v7362
n2
n2
o5
o0
o2
n-1
v7362
n1
n2
o2
n100
o5
o0
v7365
o16
o5
v7364
n2
n2
o5
o0
o2
n-1
v7364
n1
n2
o2
n100
o5
o0
v7367
o16
o5
v7366
n2
n2
o5
o0
o2
n-1
v7366
n1
n2
o2
n100
o5
o0
v7369
o16
o5
v7368
n2
n2
o5
o0
o2
n-1
v7368
n1
n2
o2
n100
o5
o0
v7371
o16
o5
v7370
n2
n2
o5
o0
o2
n-1
v7370
n1
n2
o2
n100
o5
o0
v7373
o16
o5
v7372
n2
n2
o5
o0
o2
n-1
v7372
n1
n2
o2
n100
o5
o0
v7375
o16
o5
v7374
n2
n2
o5
o0
o2
n-1
v7374
n1
n2
o2
n100
o5
o0
v7377
o16
o5
v7376
n2
n2
o5
o0
o2
n-1
v7376
n1
n2
o2
n100
o5
o0
v7379
o16
o5
v7378
n2
n2
o5
o0
o2
n-1
v7378
n1
n2
o2
n100
o5
o0
v7381
o16
o5
v7380
n2
n2
o5
o0
o2
n-1
v7380
n1
n2
o2
n100
o5
o0
v7383
o16
o5
v7382
n2
n2
o5
o0
o2
n-1
v7382
n1
n2
o2
n100
o5
o0
v7385
o16
o5
v7384
n2
n2
o5
o0
o2
n-1
v7384
n1
n2
o2
n100
o5
o0
v7387
o16
o5
v7386
n2
n2
o5
o0
o2
n-1
v7386
n1
n2
o2
n100
o5
o0
v7389
o16
o5
v7388
n2
n2
o5
o0
o2
n-1
v7388
n1
n2
o2
n100
o5
o0
v7391
o16
o5
v7390
n2
n2
o5
o0
o2
n-1
v7390
n1
n2
o2
n100
o5
o0
v7393
o16
o5
v7392
n2
n2
o5
o0
o2
n-1
v7392
n1
n2
o2
n100
o5
o0
v7395
o16
o5
v7394
n2
n2
o5
o0
o2
n-1
v7394
n1
n2
o2
n100
o5
o0
v7397
o16
o5
v7396
n2
n2
o5
o0
o2
n-1
v7396
n1
n2
o2
n100
o5
o0
v7399
o16
o5
v7398
n2
n2
o5
o0
o2
n-1
v7398
n1
n2
o2
n100
o5
o0
v7401
o16
o5
v7400
n2
n2
o5
o0
o2
n-1
v7400
n1
n2
o2
n100
o5
o0
v7403
o16
o5
v7402
n2
n2
o5
o0
o2
n-1
v7402
n1
n2
o2
n100
o5
o0
v7405
o16
o5
v7404
n2
n2
o5
o0
o2
n-1
v7404
n1
n2
o2
n100
o5
o0
v7407
o16
o5
v7406
n2
n2
o5
o0
o2
n-1
v7406
n1
n2
o2
n100
o5
o0
v7409
o16
o5
v7408
n2
n2
o5
o0
o2
n-1
v7408
n1
n2
o2
n100
o5
o0
v7411
o16
o5
v7410
n2
n2
o5
o0
o2
n-1
v7410
n1
n2
o2
n100
o5
o0
v7413
o16
o5
v7412
n2
n2
o5
o0
o2
n-1
v7412
n1
n2
o2
n100
o5
o0
v7415
o16
o5
v7414
n2
n2
o5
o0
o2
n-1
v7414
n1
n2
o2
n100
o5
o0
v7417
o16
o5
v7416
n2
n2
o5
o0
o2
n-1
v7416
n1
n2
o2
n100
o5
o0
v7419
o16
o5
v7418
n2
n2
o5
o0
o2
n-1
v7418
n1
n2
o2
n100
o5
o0
v7421
o16
o5
v7420
n2
n2
o5
o0
o2
n-1
v7420
n1
n2
o2
n100
o5
o0
v7423
o16
o5
v7422
n2
n2
o5
o0
o2
n-1
v7422
n1
n2
o2
n100
o5
o0
v7425
o16
o5
v7424
n2
n2
o5
o0
o2
n-1
v7424
n1
n2
o2
n100
o5
o0
v7427
o16
o5
v7426
n2
n2
o5
o0
o2
n-1
v7426
n1
n2
o2
n100
o5
o0
v7429
o16
o5
v7428
n2
n2
o5
o0
o2
n-1
v7428
n1
n2
o2
n100
o5
o0
v7431
o16
o5
v7430
n2
n2
o5
o0
o2
n-1
v7430
n1
n2
o2
n100
o5
o0
v7433
o16
o5
v7432
n2
n2
o5
o0
o2
n-1
v7432
n1
n2
o2
n100
o5
o0
v7435
o16
o5
v7434
n2
n2
o5
o0
o2
n-1
v7434
n1
n2
o2
n100
o5
o0
v7437
o16
o5
v7436
n2
n2
o5
o0
o2
n-1
v7436
n1
n2
o2
n100
o5
o0
v7439
o16
o5
v7438
n2
n2
o5
o0
o2
n-1
v7438
n1
n2
o2
n100
o5
o0
v7441
o16
o5
v7440
n2
n2
o5
o0
o2
n-1
v7440
n1
n2
o2
n100
o5
o0
v7443
o16
o5
v7442
n2
n2
o5
o0
o2
n-1
v7442
n1
n2
o2
n100
o5
o0
v7445
o16
o5
v7444
n2
n2
o5
o0
o2
n-1
v7444
n1
n2
o2
n100
o5
o0
v7447
o16
o5
v7446
n2
n2
o5
o0
o2
n-1
v7446
n1
n2
o2
n100
o5
o0
v7449
o16
o5
v7448
n2
n2
o5
o0
o2
n-1
v7448
n1
n2
o2
n100
o5
o0
v7451
o16
o5
v7450
n2
n2
o5
o0
o2
n-1
v7450
n1
n2
o2
n100
o5
o0
v7453
o16
o5
v7452
n2
n2
o5
o0
o2
n-1
v7452
n1
n2
o2
n100
o5
o0
v7455
o16
o5
v7454
n2
n2
o5
o0
o2
n-1
v7454
n1
n2
o2
n100
o5
o0
v7457
o16
o5
v7456
n2
n2
o5
o0
o2
n-1
v7456
n1
n2
o2
n100
o5
o0
v7459
o16
o5
v7458
n2
n2
o5
o0
o2
n-1
v7458
n1
n2
o2
n100
o5
o0
v7461
o16
o5
v7460
n2
n2
o5
o0
o2
n-1
v7460
n1
n2
o2
n100
o5
o0
v7463
o16
o5
v7462
n2
n2
o5
o0
o2
n-1
v7462
n1
n2
o2
n100
o5
o0
v7465
o16
o5
v7464
n2
n2
o5
o0
o2
n-1
v7464
n1
n2
o2
n100
o5
o0
v7467
o16
o5
v7466
n2
n2
o5
o0
o2
n-1
v7466
n1
n2
o2
n100
o5
o0
v7469
o16
o5
v7468
n2
n2
o5
o0
o2
n-1
v7468
n1
n2
o2
n100
o5
o0
v7471
o16
o5
v7470
n2
n2
o5
o0
o2
n-1
v7470
n1
n2
o2
n100
o5
o0
v7473
o16
o5
v7472
n2
n2
o5
o0
o2
n-1
v7472
n1
n2
o2
n100
o5
o0
v7475
o16
o5
v7474
n2
n2
o5
o0
o2
n-1
v7474
n1
n2
o2
n100
o5
o0
v7477
o16
o5
v7476
n2
n2
o5
o0
o2
n-1
v7476
n1
n2
o2
n100
o5
o0
v7479
o16
o5
v7478
n2
n2
o5
o0
o2
n-1
v7478
n1
n2
o2
n100
o5
o0
v7481
o16
o5
v7480
n2
n2
o5
o0
o2
n-1
v7480
n1
n2
o2
n100
o5
o0
v7483
o16
o5
v7482
n2
n2
o5
o0
o2
n-1
v7482
n1
n2
o2
n100
o5
o0
v7485
o16
o5
v7484
n2
n2
o5
o0
o2
n-1
v7484
n1
n2
o2
n100
o5
o0
v7487
o16
o5
v7486
n2
n2
o5
o0
o2
n-1
v7486
n1
n2
o2
n100
o5
o0
v7489
o16
o5
v7488
n2
n2
o5
o0
o2
n-1
v7488
n1
n2
o2
n100
o5
o0
v7491
o16
o5
v7490
n2
n2
o5
o0
o2
n-1
v7490
n1
n2
o2
n100
o5
o0
v7493
o16
o5
v7492
n2
n2
o5
o0
o2
n-1
v7492
n1
n2
o2
n100
o5
o0
v7495
o16
o5
v7494
n2
n2
o5
o0
o2
n-1
v7494
n1
n2
o2
n100
o5
o0
v7497
o16
o5
v7496
n2
n2
o5
o0
o2
n-1
v7496
n1
n2
o2
n100
o5
o0
v7499
o16
o5
v7498
n2
n2
o5
o0
o2
n-1
v7498
n1
n2
o2
n100
o5
o0
v7501
o16
o5
v7500
n2
n2
o5
o0
o2
n-1
v7500
n1
n2
o2
n100
o5
o0
v7503
o16
o5
v7502
n2
n2
o5
o0
o2
n-1
v7502
n1
n2
o2
n100
o5
o0
v7505
o16
o5
v7504
n2
n2
o5
o0
o2
n-1
v7504
n1
n2
o2
n100
o5
o0
v7507
o16
o5
v7506
n2
n2
o5
o0
o2
n-1
v7506
n1
n2
o2
n100
o5
o0
v7509
o16
o5
v7508
n2
n2
o5
o0
o2
n-1
v7508
n1
n2
o2
n100
o5
o0
v7511
o16
o5
v7510
n2
n2
o5
o0
o2
n-1
v7510
n1
n2
o2
n100
o5
o0
v7513
o16
o5
v7512
n2
n2
o5
o0
o2
n-1
v7512
n1
n2
o2
n100
o5
o0
v7515
o16
o5
v7514
n2
n2
o5
o0
o2
n-1
v7514
n1
n2
o2
n100
o5
o0
v7517
o16
o5
v7516
n2
n2
o5
o0
o2
n-1
v7516
n1
n2
o2
n100
o5
o0
v7519
o16
o5
v7518
n2
n2
o5
o0
o2
n-1
v7518
n1
n2
o2
n100
o5
o0
v7521
o16
o5
v7520
n2
n2
o5
o0
o2
n-1
v7520
n1
n2
o2
n100
o5
o0
v7523
o16
o5
v7522
n2
n2
o5
o0
o2
n-1
v7522
n1
n2
o2
n100
o5
o0
v7525
o16
o5
v7524
n2
n2
o5
o0
o2
n-1
v7524
n1
n2
o2
n100
o5
o0
v7527
o16
o5
v7526
n2
n2
o5
o0
o2
n-1
v7526
n1
n2
o2
n100
o5
o0
v7529
o16
o5
v7528
n2
n2
o5
o0
o2
n-1
v7528
n1
n2
o2
n100
o5
o0
v7531
o16
o5
v7530
n2
n2
o5
o0
o2
n-1
v7530
n1
n2
o2
n100
o5
o0
v7533
o16
o5
v7532
n2
n2
o5
o0
o2
n-1
v7532
n1
n2
o2
n100
o5
o0
v7535
o16
o5
v7534
n2
n2
o5
o0
o2
n-1
v7534
n1
n2
o2
n100
o5
o0
v7537
o16
o5
v7536
n2
n2
o5
o0
o2
n-1
v7536
n1
n2
o2
n100
o5
o0
v7539
o16
o5
v7538
n2
n2
o5
o0
o2
n-1
v7538
n1
n2
o2
n100
o5
o0
v7541
o16
o5
v7540
n2
n2
o5
o0
o2
n-1
v7540
n1
n2
o2
n100
o5
o0
v7543
o16
o5
v7542
n2
n2
o5
o0
o2
n-1
v7542
n1
n2
o2
n100
o5
o0
v7545
o16
o5
v7544
n2
n2
o5
o0
o2
n-1
v7544
n1
n2
o2
n100
o5
o0
v7547
o16
o5
v7546
n2
n2
o5
o0
o2
n-1
v7546
n1
n2
o2
n100
o5
o0
v7549
o16
o5
v7548
n2
n2
o5
o0
o2
n-1
v7548
n1
n2
o2
n100
o5
o0
v7551
o16
o5
v7550
n2
n2
o5
o0
o2
n-1
v7550
n1
n2
o2
n100
o5
o0
v7553
o16
o5
v7552
n2
n2
o5
o0
o2
n-1
v7552
n1
n2
o2
n100
o5
o0
v7555
o16
o5
v7554
n2
n2
o5
o0
o2
n-1
v7554
n1
n2
o2
n100
o5
o0
v7557
o16
o5
v7556
n2
n2
o5
o0
o2
n-1
v7556
n1
n2
o2
n100
o5
o0
v7559
o16
o5
v7558
n2
n2
o5
o0
o2
n-1
v7558
n1
n2
o2
n100
o5
o0
v7561
o16
o5
v7560
n2
n2
o5
o0
o2
n-1
v7560
n1
n2
o2
n100
o5
o0
v7563
o16
o5
v7562
n2
n2
o5
o0
o2
n-1
v7562
n1
n2
o2
n100
o5
o0
v7565
o16
o5
v7564
n2
n2
o5
o0
o2
n-1
v7564
n1
n2
o2
n100
o5
o0
v7567
o16
o5
v7566
n2
n2
o5
o0
o2
n-1
v7566
n1
n2
o2
n100
o5
o0
v7569
o16
o5
v7568
n2
n2
o5
o0
o2
n-1
v7568
n1
n2
o2
n100
o5
o0
v7571
o16
o5
v7570
n2
n2
o5
o0
o2
n-1
v7570
n1
n2
o2
n100
o5
o0
v7573
o16
o5
v7572
n2
n2
o5
o0
o2
n-1
v7572
n1
n2
o2
n100
o5
o0
v7575
o16
o5
v7574
n2
n2
o5
o0
o2
n-1
v7574
n1
n2
o2
n100
o5
o0
v7577
o16
o5
v7576
n2
n2
o5
o0
o2
n-1
v7576
n1
n2
o2
n100
o5
o0
v7579
o16
o5
v7578
n2
n2
o5
o0
o2
n-1
v7578
n1
n2
o2
n100
o5
o0
v7581
o16
o5
v7580
n2
n2
o5
o0
o2
n-1
v7580
n1
n2
o2
n100
o5
o0
v7583
o16
o5
v7582
n2
n2
o5
o0
o2
n-1
v7582
n1
n2
o2
n100
o5
o0
v7585
o16
o5
v7584
n2
n2
o5
o0
o2
n-1
v7584
n1
n2
o2
n100
o5
o0
v7587
o16
o5
v7586
n2
n2
o5
o0
o2
n-1
v7586
n1
n2
o2
n100
o5
o0
v7589
o16
o5
v7588
n2
n2
o5
o0
o2
n-1
v7588
n1
n2
o2
n100
o5
o0
v7591
o16
o5
v7590
n2
n2
o5
o0
o2
n-1
v7590
n1
n2
o2
n100
o5
o0
v7593
o16
o5
v7592
n2
n2
o5
o0
o2
n-1
v7592
n1
n2
o2
n100
o5
o0
v7595
o16
o5
v7594
n2
n2
o5
o0
o2
n-1
v7594
n1
n2
o2
n100
o5
o0
v7597
o16
o5
v7596
n2
n2
o5
o0
o2
n-1
v7596
n1
n2
o2
n100
o5
o0
v7599
o16
o5
v7598
n2
n2
o5
o0
o2
n-1
v7598
n1
n2
o2
n100
o5
o0
v7601
o16
o5
v7600
n2
n2
o5
o0
o2
n-1
v7600
n1
n2
o2
n100
o5
o0
v7603
o16
o5
v7602
n2
n2
o5
o0
o2
n-1
v7602
n1
n2
o2
n100
o5
o0
v7605
o16
o5
v7604
n2
n2
o5
o0
o2
n-1
v7604
n1
n2
o2
n100
o5
o0
v7607
o16
o5
v7606
n2
n2
o5
o0
o2
n-1
v7606
n1
n2
o2
n100
o5
o0
v7609
o16
o5
v7608
n2
n2
o5
o0
o2
n-1
v7608
n1
n2
o2
n100
o5
o0
v7611
o16
o5
v7610
n2
n2
o5
o0
o2
n-1
v7610
n1
n2
o2
n100
o5
o0
v7613
o16
o5
v7612
n2
n2
o5
o0
o2
n-1
v7612
n1
n2
o2
n100
o5
o0
v7615
o16
o5
v7614
n2
n2
o5
o0
o2
n-1
v7614
n1
n2
o2
n100
o5
o0
v7617
o16
o5
v7616
n2
n2
o5
o0
o2
n-1
v7616
n1
n2
o2
n100
o5
o0
v7619
o16
o5
v7618
n2
n2
o5
o0
o2
n-1
v7618
n1
n2
o2
n100
o5
o0
v7621
o16
o5
v7620
n2
n2
o5
o0
o2
n-1
v7620
n1
n2
o2
n100
o5
o0
v7623
o16
o5
v7622
n2
n2
o5
o0
o2
n-1
v7622
n1
n2
o2
n100
o5
o0
v7625
o16
o5
v7624
n2
n2
o5
o0
o2
n-1
v7624
n1
n2
o2
n100
o5
o0
v7627
o16
o5
v7626
n2
n2
o5
o0
o2
n-1
v7626
n1
n2
o2
n100
o5
o0
v7629
o16
o5
v7628
n2
n2
o5
o0
o2
n-1
v7628
n1
n2
o2
n100
o5
o0
v7631
o16
o5
v7630
n2
n2
o5
o0
o2
n-1
v7630
n1
n2
o2
n100
o5
o0
v7633
o16
o5
v7632
n2
n2
o5
o0
o2
n-1
v7632
n1
n2
o2
n100
o5
o0
v7635
o16
o5
v7634
n2
n2
o5
o0
o2
n-1
v7634
n1
n2
o2
n100
o5
o0
v7637
o16
o5
v7636
n2
n2
o5
o0
o2
n-1
v7636
n1
n2
o2
n100
o5
o0
v7639
o16
o5
v7638
n2
n2
o5
o0
o2
n-1
v7638
n1
n2
o2
n100
o5
o0
v7641
o16
o5
v7640
n2
n2
o5
o0
o2
n-1
v7640
n1
n2
o2
n100
o5
o0
v7643
o16
o5
v7642
n2
n2
o5
o0
o2
n-1
v7642
n1
n2
o2
n100
o5
o0
v7645
o16
o5
v7644
n2
n2
o5
o0
o2
n-1
v7644
n1
n2
o2
n100
o5
o0
v7647
o16
o5
v7646
n2
n2
o5
o0
o2
n-1
v7646
n1
n2
o2
n100
o5
o0
v7649
o16
o5
v7648
n2
n2
o5
o0
o2
n-1
v7648
n1
n2
o2
n100
o5
o0
v7651
o16
o5
v7650
n2
n2
o5
o0
o2
n-1
v7650
n1
n2
o2
n100
o5
o0
v7653
o16
o5
v7652
n2
n2
o5
o0
o2
n-1
v7652
n1
n2
o2
n100
o5
o0
v7655
o16
o5
v7654
n2
n2
o5
o0
o2
n-1
v7654
n1
n2
o2
n100
o5
o0
v7657
o16
o5
v7656
n2
n2
o5
o0
o2
n-1
v7656
n1
n2
o2
n100
o5
o0
v7659
o16
o5
v7658
n2
n2
o5
o0
o2
n-1
v7658
n1
n2
o2
n100
o5
o0
v7661
o16
o5
v7660
n2
n2
o5
o0
o2
n-1
v7660
n1
n2
o2
n100
o5
o0
v7663
o16
o5
v7662
n2
n2
o5
o0
o2
n-1
v7662
n1
n2
o2
n100
o5
o0
v7665
o16
o5
v7664
n2
n2
o5
o0
o2
n-1
v7664
n1
n2
o2
n100
o5
o0
v7667
o16
o5
v7666
n2
n2
o5
o0
o2
n-1
v7666
n1
n2
o2
n100
o5
o0
v7669
o16
o5
v7668
n2
n2
o5
o0
o2
n-1
v7668
n1
n2
o2
n100
o5
o0
v7671
o16
o5
v7670
n2
n2
o5
o0
o2
n-1
v7670
n1
n2
o2
n100
o5
o0
v7673
o16
o5
v7672
n2
n2
o5
o0
o2
n-1
v7672
n1
n2
o2
n100
o5
o0
v7675
o16
o5
v7674
n2
n2
o5
o0
o2
n-1
v7674
n1
n2
o2
n100
o5
o0
v7677
o16
o5
v7676
n2
n2
o5
o0
o2
n-1
v7676
n1
n2
o2
n100
o5
o0
v7679
o16
o5
v7678
n2
n2
o5
o0
o2
n-1
v7678
n1
n2
o2
n100
o5
o0
v7681
o16
o5
v7680
n2
n2
o5
o0
o2
n-1
v7680
n1
n2
o2
n100
o5
o0
v7683
o16
o5
v7682
n2
n2
o5
o0
o2
n-1
v7682
n1
n2
o2
n100
o5
o0
v7685
o16
o5
v7684
n2
n2
o5
o0
o2
n-1
v7684
n1
n2
o2
n100
o5
o0
v7687
o16
o5
v7686
n2
n2
o5
o0
o2
n-1
v7686
n1
n2
o2
n100
o5
o0
v7689
o16
o5
v7688
n2
n2
o5
o0
o2
n-1
v7688
n1
n2
o2
n100
o5
o0
v7691
o16
o5
v7690
n2
n2
o5
o0
o2
n-1
v7690
n1
n2
o2
n100
o5
o0
v7693
o16
o5
v7692
n2
n2
o5
o0
o2
n-1
v7692
n1
n2
o2
n100
o5
o0
v7695
o16
o5
v7694
n2
n2
o5
o0
o2
n-1
v7694
n1
n2
o2
n100
o5
o0
v7697
o16
o5
v7696
n2
n2
o5
o0
o2
n-1
v7696
n1
n2
o2
n100
o5
o0
v7699
o16
o5
v7698
n2
n2
o5
o0
o2
n-1
v7698
n1
n2
o2
n100
o5
o0
v7701
o16
o5
v7700
n2
n2
o5
o0
o2
n-1
v7700
n1
n2
o2
n100
o5
o0
v7703
o16
o5
v7702
n2
n2
o5
o0
o2
n-1
v7702
n1
n2
o2
n100
o5
o0
v7705
o16
o5
v7704
n2
n2
o5
o0
o2
n-1
v7704
n1
n2
o2
n100
o5
o0
v7707
o16
o5
v7706
n2
n2
o5
o0
o2
n-1
v7706
n1
n2
o2
n100
o5
o0
v7709
o16
o5
v7708
n2
n2
o5
o0
o2
n-1
v7708
n1
n2
o2
n100
o5
o0
v7711
o16
o5
v7710
n2
n2
o5
o0
o2
n-1
v7710
n1
n2
o2
n100
o5
o0
v7713
o16
o5
v7712
n2
n2
o5
o0
o2
n-1
v7712
n1
n2
o2
n100
o5
o0
v7715
o16
o5
v7714
n2
n2
o5
o0
o2
n-1
v7714
n1
n2
o2
n100
o5
o0
v7717
o16
o5
v7716
n2
n2
o5
o0
o2
n-1
v7716
n1
n2
o2
n100
o5
o0
v7719
o16
o5
v7718
n2
n2
o5
o0
o2
n-1
v7718
n1
n2
o2
n100
o5
o0
v7721
o16
o5
v7720
n2
n2
o5
o0
o2
n-1
v7720
n1
n2
o2
n100
o5
o0
v7723
o16
o5
v7722
n2
n2
o5
o0
o2
n-1
v7722
n1
n2
o2
n100
o5
o0
v7725
o16
o5
v7724
n2
n2
o5
o0
o2
n-1
v7724
n1
n2
o2
n100
o5
o0
v7727
o16
o5
v7726
n2
n2
o5
o0
o2
n-1
v7726
n1
n2
o2
n100
o5
o0
v7729
o16
o5
v7728
n2
n2
o5
o0
o2
n-1
v7728
n1
n2
o2
n100
o5
o0
v7731
o16
o5
v7730
n2
n2
o5
o0
o2
n-1
v7730
n1
n2
o2
n100
o5
o0
v7733
o16
o5
v7732
n2
n2
o5
o0
o2
n-1
v7732
n1
n2
o2
n100
o5
o0
v7735
o16
o5
v7734
n2
n2
o5
o0
o2
n-1
v7734
n1
n2
o2
n100
o5
o0
v7737
o16
o5
v7736
n2
n2
o5
o0
o2
n-1
v7736
n1
n2
o2
n100
o5
o0
v7739
o16
o5
v7738
n2
n2
o5
o0
o2
n-1
v7738
n1
n2
o2
n100
o5
o0
v7741
o16
o5
v7740
n2
n2
o5
o0
o2
n-1
v7740
n1
n2
o2
n100
o5
o0
v7743
o16
o5
v7742
n2
n2
o5
o0
o2
n-1
v7742
n1
n2
o2
n100
o5
o0
v7745
o16
o5
v7744
n2
n2
o5
o0
o2
n-1
v7744
n1
n2
o2
n100
o5
o0
v7747
o16
o5
v7746
n2
n2
o5
o0
o2
n-1
v7746
n1
n2
o2
n100
o5
o0
v7749
o16
o5
v7748
n2
n2
o5
o0
o2
n-1
v7748
n1
n2
o2
n100
o5
o0
v7751
o16
o5
v7750
n2
n2
o5
o0
o2
n-1
v7750
n1
n2
o2
n100
o5
o0
v7753
o16
o5
v7752
n2
n2
o5
o0
o2
n-1
v7752
n1
n2
o2
n100
o5
o0
v7755
o16
o5
v7754
n2
n2
o5
o0
o2
n-1
v7754
n1
n2
o2
n100
o5
o0
v7757
o16
o5
v7756
n2
n2
o5
o0
o2
n-1
v7756
n1
n2
o2
n100
o5
o0
v7759
o16
o5
v7758
n2
n2
o5
o0
o2
n-1
v7758
n1
n2
o2
n100
o5
o0
v7761
o16
o5
v7760
n2
n2
o5
o0
o2
n-1
v7760
n1
n2
o2
n100
o5
o0
v7763
o16
o5
v7762
n2
n2
o5
o0
o2
n-1
v7762
n1
n2
o2
n100
o5
o0
v7765
o16
o5
v7764
n2
n2
o5
o0
o2
n-1
v7764
n1
n2
o2
n100
o5
o0
v7767
o16
o5
v7766
n2
n2
o5
o0
o2
n-1
v7766
n1
n2
o2
n100
o5
o0
v7769
o16
o5
v7768
n2
n2
o5
o0
o2
n-1
v7768
n1
n2
o2
n100
o5
o0
v7771
o16
o5
v7770
n2
n2
o5
o0
o2
n-1
v7770
n1
n2
o2
n100
o5
o0
v7773
o16
o5
v7772
n2
n2
o5
o0
o2
n-1
v7772
n1
n2
o2
n100
o5
o0
v7775
o16
o5
v7774
n2
n2
o5
o0
o2
n-1
v7774
n1
n2
o2
n100
o5
o0
v7777
o16
o5
v7776
n2
n2
o5
o0
o2
n-1
v7776
n1
n2
o2
n100
o5
o0
v7779
o16
o5
v7778
n2
n2
o5
o0
o2
n-1
v7778
n1
n2
o2
n100
o5
o0
v7781
o16
o5
v7780
n2
n2
o5
o0
o2
n-1
v7780
n1
n2
o2
n100
o5
o0
v7783
o16
o5
v7782
n2
n2
o5
o0
o2
n-1
v7782
n1
n2
o2
n100
o5
o0
v7785
o16
o5
v7784
n2
n2
o5
o0
o2
n-1
v7784
n1
n2
o2
n100
o5
o0
v7787
o16
o5
v7786
n2
n2
o5
o0
o2
n-1
v7786
n1
n2
o2
n100
o5
o0
v7789
o16
o5
v7788
n2
n2
o5
o0
o2
n-1
v7788
n1
n2
o2
n100
o5
o0
v7791
o16
o5
v7790
n2
n2
o5
o0
o2
n-1
v7790
n1
n2
o2
n100
o5
o0
v7793
o16
o5
v7792
n2
n2
o5
o0
o2
n-1
v7792
n1
n2
o2
n100
o5
o0
v7795
o16
o5
v7794
n2
n2
o5
o0
o2
n-1
v7794
n1
n2
o2
n100
o5
o0
v7797
o16
o5
v7796
n2
n2
o5
o0
o2
n-1
v7796
n1
n2
o2
n100
o5
o0
v7799
o16
o5
v7798
n2
n2
o5
o0
o2
n-1
v7798
n1
n2
o2
n100
o5
o0
v7801
o16
o5
v7800
n2
n2
o5
o0
o2
n-1
v7800
n1
n2
o2
n100
o5
o0
v7803
o16
o5
v7802
n2
n2
o5
o0
o2
n-1
v7802
n1
n2
o2
n100
o5
o0
v7805
o16
o5
v7804
n2
n2
o5
o0
o2
n-1
v7804
n1
n2
o2
n100
o5
o0
v7807
o16
o5
v7806
n2
n2
o5
o0
o2
n-1
v7806
n1
n2
o2
n100
o5
o0
v7809
o16
o5
v7808
n2
n2
o5
o0
o2
n-1
v7808
n1
n2
o2
n100
o5
o0
v7811
o16
o5
v7810
n2
n2
o5
o0
o2
n-1
v7810
n1
n2
o2
n100
o5
o0
v7813
o16
o5
v7812
n2
n2
o5
o0
o2
n-1
v7812
n1
n2
o2
n100
o5
o0
v7815
o16
o5
v7814
n2
n2
o5
o0
o2
n-1
v7814
n1
n2
o2
n100
o5
o0
v7817
o16
o5
v7816
n2
n2
o5
o0
o2
n-1
v7816
n1
n2
o2
n100
o5
o0
v7819
o16
o5
v7818
n2
n2
o5
o0
o2
n-1
v7818
n1
n2
o2
n100
o5
o0
v7821
o16
o5
v7820
n2
n2
o5
o0
o2
n-1
v7820
n1
n2
o2
n100
o5
o0
v7823
o16
o5
v7822
n2
n2
o5
o0
o2
n-1
v7822
n1
n2
o2
n100
o5
o0
v7825
o16
o5
v7824
n2
n2
o5
o0
o2
n-1
v7824
n1
n2
o2
n100
o5
o0
v7827
o16
o5
v7826
n2
n2
o5
o0
o2
n-1
v7826
n1
n2
o2
n100
o5
o0
v7829
o16
o5
v7828
n2
n2
o5
o0
o2
n-1
v7828
n1
n2
o2
n100
o5
o0
v7831
o16
o5
v7830
n2
n2
o5
o0
o2
n-1
v7830
n1
n2
o2
n100
o5
o0
v7833
o16
o5
v7832
n2
n2
o5
o0
o2
n-1
v7832
n1
n2
o2
n100
o5
o0
v7835
o16
o5
v7834
n2
n2
o5
o0
o2
n-1
v7834
n1
n2
o2
n100
o5
o0
v7837
o16
o5
v7836
n2
n2
o5
o0
o2
n-1
v7836
n1
n2
o2
n100
o5
o0
v7839
o16
o5
v7838
n2
n2
o5
o0
o2
n-1
v7838
n1
n2
o2
n100
o5
o0
v7841
o16
o5
v7840
n2
n2
o5
o0
o2
n-1
v7840
n1
n2
o2
n100
o5
o0
v7843
o16
o5
v7842
n2
n2
o5
o0
o2
n-1
v7842
n1
n2
o2
n100
o5
o0
v7845
o16
o5
v7844
n2
n2
o5
o0
o2
n-1
v7844
n1
n2
o2
n100
o5
o0
v7847
o16
o5
v7846
n2
n2
o5
o0
o2
n-1
v7846
n1
n2
o2
n100
o5
o0
v7849
o16
o5
v7848
n2
n2
o5
o0
o2
n-1
v7848
n1
n2
o2
n100
o5
o0
v7851
o16
o5
v7850
n2
n2
o5
o0
o2
n-1
v7850
n1
n2
o2
n100
o5
o0
v7853
o16
o5
v7852
n2
n2
o5
o0
o2
n-1
v7852
n1
n2
o2
n100
o5
o0
v7855
o16
o5
v7854
n2
n2
o5
o0
o2
n-1
v7854
n1
n2
o2
n100
o5
o0
v7857
o16
o5
v7856
n2
n2
o5
o0
o2
n-1
v7856
n1
n2
o2
n100
o5
o0
v7859
o16
o5
v7858
n2
n2
o5
o0
o2
n-1
v7858
n1
n2
o2
n100
o5
o0
v7861
o16
o5
v7860
n2
n2
o5
o0
o2
n-1
v7860
n1
n2
o2
n100
o5
o0
v7863
o16
o5
v7862
n2
n2
o5
o0
o2
n-1
v7862
n1
n2
o2
n100
o5
o0
v7865
o16
o5
v7864
n2
n2
o5
o0
o2
n-1
v7864
n1
n2
o2
n100
o5
o0
v7867
o16
o5
v7866
n2
n2
o5
o0
o2
n-1
v7866
n1
n2
o2
n100
o5
o0
v7869
o16
o5
v7868
n2
n2
o5
o0
o2
n-1
v7868
n1
n2
o2
n100
o5
o0
v7871
o16
o5
v7870
n2
n2
o5
o0
o2
n-1
v7870
n1
n2
o2
n100
o5
o0
v7873
o16
o5
v7872
n2
n2
o5
o0
o2
n-1
v7872
n1
n2
o2
n100
o5
o0
v7875
o16
o5
v7874
n2
n2
o5
o0
o2
n-1
v7874
n1
n2
o2
n100
o5
o0
v7877
o16
o5
v7876
n2
n2
o5
o0
o2
n-1
v7876
n1
n2
o2
n100
o5
o0
v7879
o16
o5
v7878
n2
n2
o5
o0
o2
n-1
v7878
n1
n2
o2
n100
o5
o0
v7881
o16
o5
v7880
n2
n2
o5
o0
o2
n-1
v7880
n1
n2
o2
n100
o5
o0
v7883
o16
o5
v7882
n2
n2
o5
o0
o2
n-1
v7882
n1
n2
o2
n100
o5
o0
v7885
o16
o5
v7884
n2
n2
o5
o0
o2
n-1
v7884
n1
n2
o2
n100
o5
o0
v7887
o16
o5
v7886
n2
n2
o5
o0
o2
n-1
v7886
n1
n2
o2
n100
o5
o0
v7889
o16
o5
v7888
n2
n2
o5
o0
o2
n-1
v7888
n1
n2
o2
n100
o5
o0
v7891
o16
o5
v7890
n2
n2
o5
o0
o2
n-1
v7890
n1
n2
o2
n100
o5
o0
v7893
o16
o5
v7892
n2
n2
o5
o0
o2
n-1
v7892
n1
n2
o2
n100
o5
o0
v7895
o16
o5
v7894
n2
n2
o5
o0
o2
n-1
v7894
n1
n2
o2
n100
o5
o0
v7897
o16
o5
v7896
n2
n2
o5
o0
o2
n-1
v7896
n1
n2
o2
n100
o5
o0
v7899
o16
o5
v7898
n2
n2
o5
o0
o2
n-1
v7898
n1
n2
o2
n100
o5
o0
v7901
o16
o5
v7900
n2
n2
o5
o0
o2
n-1
v7900
n1
n2
o2
n100
o5
o0
v7903
o16
o5
v7902
n2
n2
o5
o0
o2
n-1
v7902
n1
n2
o2
n100
o5
o0
v7905
o16
o5
v7904
n2
n2
o5
o0
o2
n-1
v7904
n1
n2
o2
n100
o5
o0
v7907
o16
o5
v7906
n2
n2
o5
o0
o2
n-1
v7906
n1
n2
o2
n100
o5
o0
v7909
o16
o5
v7908
n2
n2
o5
o0
o2
n-1
v7908
n1
n2
o2
n100
o5
o0
v7911
o16
o5
v7910
n2
n2
o5
o0
o2
n-1
v7910
n1
n2
o2
n100
o5
o0
v7913
o16
o5
v7912
n2
n2
o5
o0
o2
n-1
v7912
n1
n2
o2
n100
o5
o0
v7915
o16
o5
v7914
n2
n2
o5
o0
o2
n-1
v7914
n1
n2
o2
n100
o5
o0
v7917
o16
o5
v7916
n2
n2
o5
o0
o2
n-1
v7916
n1
n2
o2
n100
o5
o0
v7919
o16
o5
v7918
n2
n2
o5
o0
o2
n-1
v7918
n1
n2
o2
n100
o5
o0
v7921
o16
o5
v7920
n2
n2
o5
o0
o2
n-1
v7920
n1
n2
o2
n100
o5
o0
v7923
o16
o5
v7922
n2
n2
o5
o0
o2
n-1
v7922
n1
n2
o2
n100
o5
o0
v7925
o16
o5
v7924
n2
n2
o5
o0
o2
n-1
v7924
n1
n2
o2
n100
o5
o0
v7927
o16
o5
v7926
n2
n2
o5
o0
o2
n-1
v7926
n1
n2
o2
n100
o5
o0
v7929
o16
o5
v7928
n2
n2
o5
o0
o2
n-1
v7928
n1
n2
o2
n100
o5
o0
v7931
o16
o5
v7930
n2
n2
o5
o0
o2
n-1
v7930
n1
n2
o2
n100
o5
o0
v7933
o16
o5
v7932
n2
n2
o5
o0
o2
n-1
v7932
n1
n2
o2
n100
o5
o0
v7935
o16
o5
v7934
n2
n2
o5
o0
o2
n-1
v7934
n1
n2
o2
n100
o5
o0
v7937
o16
o5
v7936
n2
n2
o5
o0
o2
n-1
v7936
n1
n2
o2
n100
o5
o0
v7939
o16
o5
v7938
n2
n2
o5
o0
o2
n-1
v7938
n1
n2
o2
n100
o5
o0
v7941
o16
o5
v7940
n2
n2
o5
o0
o2
n-1
v7940
n1
n2
o2
n100
o5
o0
v7943
o16
o5
v7942
n2
n2
o5
o0
o2
n-1
v7942
n1
n2
o2
n100
o5
o0
v7945
o16
o5
v7944
n2
n2
o5
o0
o2
n-1
v7944
n1
n2
o2
n100
o5
o0
v7947
o16
o5
v7946
n2
n2
o5
o0
o2
n-1
v7946
n1
n2
o2
n100
o5
o0
v7949
o16
o5
v7948
n2
n2
o5
o0
o2
n-1
v7948
n1
n2
o2
n100
o5
o0
v7951
o16
o5
v7950
n2
n2
o5
o0
o2
n-1
v7950
n1
n2
o2
n100
o5
o0
v7953
o16
o5
v7952
n2
n2
o5
o0
o2
n-1
v7952
n1
n2
o2
n100
o5
o0
v7955
o16
o5
v7954
n2
n2
o5
o0
o2
n-1
v7954
n1
n2
o2
n100
o5
o0
v7957
o16
o5
v7956
n2
n2
o5
o0
o2
n-1
v7956
n1
n2
o2
n100
o5
o0
v7959
o16
o5
v7958
n2
n2
o5
o0
o2
n-1
v7958
n1
n2
o2
n100
o5
o0
v7961
o16
o5
v7960
n2
n2
o5
o0
o2
n-1
v7960
n1
n2
o2
n100
o5
o0
v7963
o16
o5
v7962
n2
n2
o5
o0
o2
n-1
v7962
n1
n2
o2
n100
o5
o0
v7965
o16
o5
v7964
n2
n2
o5
o0
o2
n-1
v7964
n1
n2
o2
n100
o5
o0
v7967
o16
o5
v7966
n2
n2
o5
o0
o2
n-1
v7966
n1
n2
o2
n100
o5
o0
v7969
o16
o5
v7968
n2
n2
o5
o0
o2
n-1
v7968
n1
n2
o2
n100
o5
o0
v7971
o16
o5
v7970
n2
n2
o5
o0
o2
n-1
v7970
n1
n2
o2
n100
o5
o0
v7973
o16
o5
v7972
n2
n2
o5
o0
o2
n-1
v7972
n1
n2
o2
n100
o5
o0
v7975
o16
o5
v7974
n2
n2
o5
o0
o2
n-1
v7974
n1
n2
o2
n100
o5
o0
v7977
o16
o5
v7976
n2
n2
o5
o0
o2
n-1
v7976
n1
n2
o2
n100
o5
o0
v7979
o16
o5
v7978
n2
n2
o5
o0
o2
n-1
v7978
n1
n2
o2
n100
o5
o0
v7981
o16
o5
v7980
n2
n2
o5
o0
o2
n-1
v7980
n1
n2
o2
n100
o5
o0
v7983
o16
o5
v7982
n2
n2
o5
o0
o2
n-1
v7982
n1
n2
o2
n100
o5
o0
v7985
o16
o5
v7984
n2
n2
o5
o0
o2
n-1
v7984
n1
n2
o2
n100
o5
o0
v7987
o16
o5
v7986
n2
n2
o5
o0
o2
n-1
v7986
n1
n2
o2
n100
o5
o0
v7989
o16
o5
v7988
n2
n2
o5
o0
o2
n-1
v7988
n1
n2
o2
n100
o5
o0
v7991
o16
o5
v7990
n2
n2
o5
o0
o2
n-1
v7990
n1
n2
o2
n100
o5
o0
v7993
o16
o5
v7992
n2
n2
o5
o0
o2
n-1
v7992
n1
n2
o2
n100
o5
o0
v7995
o16
o5
v7994
n2
n2
o5
o0
o2
n-1
v7994
n1
n2
o2
n100
o5
o0
v7997
o16
o5
v7996
n2
n2
o5
o0
o2
n-1
v7996
n1
n2
o2
n100
o5
o0
v7999
o16
o5
v7998
n2
n2
o5
o0
o2
n-1
v7998
n1
n2
o2
n100
o5
o0
v8001
o16
o5
v8000
n2
n2
o5
o0
o2
n-1
v8000
n1
n2
o2
n100
o5
o0
v8003
o16
o5
v8002
n2
n2
o5
o0
o2
n-1
v8002
n1
n2
o2
n100
o5
o0
v8005
o16
o5
v8004
n2
n2
o5
o0
o2
n-1
v8004
n1
n2
o2
n100
o5
o0
v8007
o16
o5
v8006
n2
n2
o5
o0
o2
n-1
v8006
n1
n2
o2
n100
o5
o0
v8009
o16
o5
v8008
n2
n2
o5
o0
o2
n-1
v8008
n1
n2
o2
n100
o5
o0
v8011
o16
o5
v8010
n2
n2
o5
o0
o2
n-1
v8010
n1
n2
o2
n100
o5
o0
v8013
o16
o5
v8012
n2
n2
o5
o0
o2
n-1
v8012
n1
n2
o2
n100
o5
o0
v8015
o16
o5
v8014
n2
n2
o5
o0
o2
n-1
v8014
n1
n2
o2
n100
o5
o0
v8017
o16
o5
v8016
n2
n2
o5
o0
o2
n-1
v8016
n1
n2
o2
n100
o5
o0
v8019
o16
o5
v8018
n2
n2
o5
o0
o2
n-1
v8018
n1
n2
o2
n100
o5
o0
v8021
o16
o5
v8020
n2
n2
o5
o0
o2
n-1
v8020
n1
n2
o2
n100
o5
o0
v8023
o16
o5
v8022
n2
n2
o5
o0
o2
n-1
v8022
n1
n2
o2
n100
o5
o0
v8025
o16
o5
v8024
n2
n2
o5
o0
o2
n-1
v8024
n1
n2
o2
n100
o5
o0
v8027
o16
o5
v8026
n2
n2
o5
o0
o2
n-1
v8026
n1
n2
o2
n100
o5
o0
v8029
o16
o5
v8028
n2
n2
o5
o0
o2
n-1
v8028
n1
n2
o2
n100
o5
o0
v8031
o16
o5
v8030
n2
n2
o5
o0
o2
n-1
v8030
n1
n2
o2
n100
o5
o0
v8033
o16
o5
v8032
n2
n2
o5
o0
o2
n-1
v8032
n1
n2
o2
n100
o5
o0
v8035
o16
o5
v8034
n2
n2
o5
o0
o2
n-1
v8034
n1
n2
o2
n100
o5
o0
v8037
o16
o5
v8036
n2
n2
o5
o0
o2
n-1
v8036
n1
n2
o2
n100
o5
o0
v8039
o16
o5
v8038
n2
n2
o5
o0
o2
n-1
v8038
n1
n2
o2
n100
o5
o0
v8041
o16
o5
v8040
n2
n2
o5
o0
o2
n-1
v8040
n1
n2
o2
n100
o5
o0
v8043
o16
o5
v8042
n2
n2
o5
o0
o2
n-1
v8042
n1
n2
o2
n100
o5
o0
v8045
o16
o5
v8044
n2
n2
o5
o0
o2
n-1
v8044
n1
n2
o2
n100
o5
o0
v8047
o16
o5
v8046
n2
n2
o5
o0
o2
n-1
v8046
n1
n2
o2
n100
o5
o0
v8049
o16
o5
v8048
n2
n2
o5
o0
o2
n-1
v8048
n1
n2
o2
n100
o5
o0
v8051
o16
o5
v8050
n2
n2
o5
o0
o2
n-1
v8050
n1
n2
o2
n100
o5
o0
v8053
o16
o5
v8052
n2
n2
o5
o0
o2
n-1
v8052
n1
n2
o2
n100
o5
o0
v8055
o16
o5
v8054
n2
n2
o5
o0
o2
n-1
v8054
n1
n2
o2
n100
o5
o0
v8057
o16
o5
v8056
n2
n2
o5
o0
o2
n-1
v8056
n1
n2
o2
n100
o5
o0
v8059
o16
o5
v8058
n2
n2
o5
o0
o2
n-1
v8058
n1
n2
o2
n100
o5
o0
v8061
o16
o5
v8060
n2
n2
o5
o0
o2
n-1
v8060
n1
n2
o2
n100
o5
o0
v8063
o16
o5
v8062
n2
n2
o5
o0
o2
n-1
v8062
n1
n2
o2
n100
o5
o0
v8065
o16
o5
v8064
n2
n2
o5
o0
o2
n-1
v8064
n1
n2
o2
n100
o5
o0
v8067
o16
o5
v8066
n2
n2
o5
o0
o2
n-1
v8066
n1
n2
o2
n100
o5
o0
v8069
o16
o5
v8068
n2
n2
o5
o0
o2
n-1
v8068
n1
n2
o2
n100
o5
o0
v8071
o16
o5
v8070
n2
n2
o5
o0
o2
n-1
v8070
n1
n2
o2
n100
o5
o0
v8073
o16
o5
v8072
n2
n2
o5
o0
o2
n-1
v8072
n1
n2
o2
n100
o5
o0
v8075
o16
o5
v8074
n2
n2
o5
o0
o2
n-1
v8074
n1
n2
o2
n100
o5
o0
v8077
o16
o5
v8076
n2
n2
o5
o0
o2
n-1
v8076
n1
n2
o2
n100
o5
o0
v8079
o16
o5
v8078
n2
n2
o5
o0
o2
n-1
v8078
n1
n2
o2
n100
o5
o0
v8081
o16
o5
v8080
n2
n2
o5
o0
o2
n-1
v8080
n1
n2
o2
n100
o5
o0
v8083
o16
o5
v8082
n2
n2
o5
o0
o2
n-1
v8082
n1
n2
o2
n100
o5
o0
v8085
o16
o5
v8084
n2
n2
o5
o0
o2
n-1
v8084
n1
n2
o2
n100
o5
o0
v8087
o16
o5
v8086
n2
n2
o5
o0
o2
n-1
v8086
n1
n2
o2
n100
o5
o0
v8089
o16
o5
v8088
n2
n2
o5
o0
o2
n-1
v8088
n1
n2
o2
n100
o5
o0
v8091
o16
o5
v8090
n2
n2
o5
o0
o2
n-1
v8090
n1
n2
o2
n100
o5
o0
v8093
o16
o5
v8092
n2
n2
o5
o0
o2
n-1
v8092
n1
n2
o2
n100
o5
o0
v8095
o16
o5
v8094
n2
n2
o5
o0
o2
n-1
v8094
n1
n2
o2
n100
o5
o0
v8097
o16
o5
v8096
n2
n2
o5
o0
o2
n-1
v8096
n1
n2
o2
n100
o5
o0
v8099
o16
o5
v8098
n2
n2
o5
o0
o2
n-1
v8098
n1
n2
o2
n100
o5
o0
v8101
o16
o5
v8100
n2
n2
o5
o0
o2
n-1
v8100
n1
n2
o2
n100
o5
o0
v8103
o16
o5
v8102
n2
n2
o5
o0
o2
n-1
v8102
n1
n2
o2
n100
o5
o0
v8105
o16
o5
v8104
n2
n2
o5
o0
o2
n-1
v8104
n1
n2
o2
n100
o5
o0
v8107
o16
o5
v8106
n2
n2
o5
o0
o2
n-1
v8106
n1
n2
o2
n100
o5
o0
v8109
o16
o5
v8108
n2
n2
o5
o0
o2
n-1
v8108
n1
n2
o2
n100
o5
o0
v8111
o16
o5
v8110
n2
n2
o5
o0
o2
n-1
v8110
n1
n2
o2
n100
o5
o0
v8113
o16
o5
v8112
n2
n2
o5
o0
o2
n-1
v8112
n1
n2
o2
n100
o5
o0
v8115
o16
o5
v8114
n2
n2
o5
o0
o2
n-1
v8114
n1
n2
o2
n100
o5
o0
v8117
o16
o5
v8116
n2
n2
o5
o0
o2
n-1
v8116
n1
n2
o2
n100
o5
o0
v8119
o16
o5
v8118
n2
n2
o5
o0
o2
n-1
v8118
n1
n2
o2
n100
o5
o0
v8121
o16
o5
v8120
n2
n2
o5
o0
o2
n-1
v8120
n1
n2
o2
n100
o5
o0
v8123
o16
o5
v8122
n2
n2
o5
o0
o2
n-1
v8122
n1
n2
o2
n100
o5
o0
v8125
o16
o5
v8124
n2
n2
o5
o0
o2
n-1
v8124
n1
n2
o2
n100
o5
o0
v8127
o16
o5
v8126
n2
n2
o5
o0
o2
n-1
v8126
n1
n2
o2
n100
o5
o0
v8129
o16
o5
v8128
n2
n2
o5
o0
o2
n-1
v8128
n1
n2
o2
n100
o5
o0
v8131
o16
o5
v8130
n2
n2
o5
o0
o2
n-1
v8130
n1
n2
o2
n100
o5
o0
v8133
o16
o5
v8132
n2
n2
o5
o0
o2
n-1
v8132
n1
n2
o2
n100
o5
o0
v8135
o16
o5
v8134
n2
n2
o5
o0
o2
n-1
v8134
n1
n2
o2
n100
o5
o0
v8137
o16
o5
v8136
n2
n2
o5
o0
o2
n-1
v8136
n1
n2
o2
n100
o5
o0
v8139
o16
o5
v8138
n2
n2
o5
o0
o2
n-1
v8138
n1
n2
o2
n100
o5
o0
v8141
o16
o5
v8140
n2
n2
o5
o0
o2
n-1
v8140
n1
n2
o2
n100
o5
o0
v8143
o16
o5
v8142
n2
n2
o5
o0
o2
n-1
v8142
n1
n2
o2
n100
o5
o0
v8145
o16
o5
v8144
n2
n2
o5
o0
o2
n-1
v8144
n1
n2
o2
n100
o5
o0
v8147
o16
o5
v8146
n2
n2
o5
o0
o2
n-1
v8146
n1
n2
o2
n100
o5
o0
v8149
o16
o5
v8148
n2
n2
o5
o0
o2
n-1
v8148
n1
n2
o2
n100
o5
o0
v8151
o16
o5
v8150
n2
n2
o5
o0
o2
n-1
v8150
n1
n2
o2
n100
o5
o0
v8153
o16
o5
v8152
n2
n2
o5
o0
o2
n-1
v8152
n1
n2
o2
n100
o5
o0
v8155
o16
o5
v8154
n2
n2
o5
o0
o2
n-1
v8154
n1
n2
o2
n100
o5
o0
v8157
o16
o5
v8156
n2
n2
o5
o0
o2
n-1
v8156
n1
n2
o2
n100
o5
o0
v8159
o16
o5
v8158
n2
n2
o5
o0
o2
n-1
v8158
n1
n2
o2
n100
o5
o0
v8161
o16
o5
v8160
n2
n2
o5
o0
o2
n-1
v8160
n1
n2
o2
n100
o5
o0
v8163
o16
o5
v8162
n2
n2
o5
o0
o2
n-1
v8162
n1
n2
o2
n100
o5
o0
v8165
o16
o5
v8164
n2
n2
o5
o0
o2
n-1
v8164
n1
n2
o2
n100
o5
o0
v8167
o16
o5
v8166
n2
n2
o5
o0
o2
n-1
v8166
n1
n2
o2
n100
o5
o0
v8169
o16
o5
v8168
n2
n2
o5
o0
o2
n-1
v8168
n1
n2
o2
n100
o5
o0
v8171
o16
o5
v8170
n2
n2
o5
o0
o2
n-1
v8170
n1
n2
o2
n100
o5
o0
v8173
o16
o5
v8172
n2
n2
o5
o0
o2
n-1
v8172
n1
n2
o2
n100
o5
o0
v8175
o16
o5
v8174
n2
n2
o5
o0
o2
n-1
v8174
n1
n2
o2
n100
o5
o0
v8177
o16
o5
v8176
n2
n2
o5
o0
o2
n-1
v8176
n1
n2
o2
n100
o5
o0
v8179
o16
o5
v8178
n2
n2
o5
o0
o2
n-1
v8178
n1
n2
o2
n100
o5
o0
v8181
o16
o5
v8180
n2
n2
o5
o0
o2
n-1
v8180
n1
n2
o2
n100
o5
o0
v8183
o16
o5
v8182
n2
n2
o5
o0
o2
n-1
v8182
n1
n2
o2
n100
o5
o0
v8185
o16
o5
v8184
n2
n2
o5
o0
o2
n-1
v8184
n1
n2
o2
n100
o5
o0
v8187
o16
o5
v8186
n2
n2
o5
o0
o2
n-1
v8186
n1
n2
o2
n100
o5
o0
v8189
o16
o5
v8188
n2
n2
o5
o0
o2
n-1
v8188
n1
n2
o2
n100
o5
o0
v8191
o16
o5
v8190
n2
n2
o5
o0
o2
n-1
v8190
n1
n2
o2
n100
o5
o0
v8193
o16
o5
v8192
n2
n2
o5
o0
o2
n-1
v8192
n1
n2
o2
n100
o5
o0
v8195
o16
o5
v8194
n2
n2
o5
o0
o2
n-1
v8194
n1
n2
o2
n100
o5
o0
v8197
o16
o5
v8196
n2
n2
o5
o0
o2
n-1
v8196
n1
n2
o2
n100
o5
o0
v8199
o16
o5
v8198
n2
n2
o5
o0
o2
n-1
v8198
n1
n2
o2
n100
o5
o0
v8201
o16
o5
v8200
n2
n2
o5
o0
o2
n-1
v8200
n1
n2
o2
n100
o5
o0
v8203
o16
o5
v8202
n2
n2
o5
o0
o2
n-1
v8202
n1
n2
o2
n100
o5
o0
v8205
o16
o5
v8204
n2
n2
o5
o0
o2
n-1
v8204
n1
n2
o2
n100
o5
o0
v8207
o16
o5
v8206
n2
n2
o5
o0
o2
n-1
v8206
n1
n2
o2
n100
o5
o0
v8209
o16
o5
v8208
n2
n2
o5
o0
o2
n-1
v8208
n1
n2
o2
n100
o5
o0
v8211
o16
o5
v8210
n2
n2
o5
o0
o2
n-1
v8210
n1
n2
o2
n100
o5
o0
v8213
o16
o5
v8212
n2
n2
o5
o0
o2
n-1
v8212
n1
n2
o2
n100
o5
o0
v8215
o16
o5
v8214
n2
n2
o5
o0
o2
n-1
v8214
n1
n2
o2
n100
o5
o0
v8217
o16
o5
v8216
n2
n2
o5
o0
o2
n-1
v8216
n1
n2
o2
n100
o5
o0
v8219
o16
o5
v8218
n2
n2
o5
o0
o2
n-1
v8218
n1
n2
o2
n100
o5
o0
v8221
o16
o5
v8220
n2
n2
o5
o0
o2
n-1
v8220
n1
n2
o2
n100
o5
o0
v8223
o16
o5
v8222
n2
n2
o5
o0
o2
n-1
v8222
n1
n2
o2
n100
o5
o0
v8225
o16
o5
v8224
n2
n2
o5
o0
o2
n-1
v8224
n1
n2
o2
n100
o5
o0
v8227
o16
o5
v8226
n2
n2
o5
o0
o2
n-1
v8226
n1
n2
o2
n100
o5
o0
v8229
o16
o5
v8228
n2
n2
o5
o0
o2
n-1
v8228
n1
n2
o2
n100
o5
o0
v8231
o16
o5
v8230
n2
n2
o5
o0
o2
n-1
v8230
n1
n2
o2
n100
o5
o0
v8233
o16
o5
v8232
n2
n2
o5
o0
o2
n-1
v8232
n1
n2
o2
n100
o5
o0
v8235
o16
o5
v8234
n2
n2
o5
o0
o2
n-1
v8234
n1
n2
o2
n100
o5
o0
v8237
o16
o5
v8236
n2
n2
o5
o0
o2
n-1
v8236
n1
n2
o2
n100
o5
o0
v8239
o16
o5
v8238
n2
n2
o5
o0
o2
n-1
v8238
n1
n2
o2
n100
o5
o0
v8241
o16
o5
v8240
n2
n2
o5
o0
o2
n-1
v8240
n1
n2
o2
n100
o5
o0
v8243
o16
o5
v8242
n2
n2
o5
o0
o2
n-1
v8242
n1
n2
o2
n100
o5
o0
v8245
o16
o5
v8244
n2
n2
o5
o0
o2
n-1
v8244
n1
n2
o2
n100
o5
o0
v8247
o16
o5
v8246
n2
n2
o5
o0
o2
n-1
v8246
n1
n2
o2
n100
o5
o0
v8249
o16
o5
v8248
n2
n2
o5
o0
o2
n-1
v8248
n1
n2
o2
n100
o5
o0
v8251
o16
o5
v8250
n2
n2
o5
o0
o2
n-1
v8250
n1
n2
o2
n100
o5
o0
v8253
o16
o5
v8252
n2
n2
o5
o0
o2
n-1
v8252
n1
n2
o2
n100
o5
o0
v8255
o16
o5
v8254
n2
n2
o5
o0
o2
n-1
v8254
n1
n2
o2
n100
o5
o0
v8257
o16
o5
v8256
n2
n2
o5
o0
o2
n-1
v8256
n1
n2
o2
n100
o5
o0
v8259
o16
o5
v8258
n2
n2
o5
o0
o2
n-1
v8258
n1
n2
o2
n100
o5
o0
v8261
o16
o5
v8260
n2
n2
o5
o0
o2
n-1
v8260
n1
n2
o2
n100
o5
o0
v8263
o16
o5
v8262
n2
n2
o5
o0
o2
n-1
v8262
n1
n2
o2
n100
o5
o0
v8265
o16
o5
v8264
n2
n2
o5
o0
o2
n-1
v8264
n1
n2
o2
n100
o5
o0
v8267
o16
o5
v8266
n2
n2
o5
o0
o2
n-1
v8266
n1
n2
o2
n100
o5
o0
v8269
o16
o5
v8268
n2
n2
o5
o0
o2
n-1
v8268
n1
n2
o2
n100
o5
o0
v8271
o16
o5
v8270
n2
n2
o5
o0
o2
n-1
v8270
n1
n2
o2
n100
o5
o0
v8273
o16
o5
v8272
n2
n2
o5
o0
o2
n-1
v8272
n1
n2
o2
n100
o5
o0
v8275
o16
o5
v8274
n2
n2
o5
o0
o2
n-1
v8274
n1
n2
o2
n100
o5
o0
v8277
o16
o5
v8276
n2
n2
o5
o0
o2
n-1
v8276
n1
n2
o2
n100
o5
o0
v8279
o16
o5
v8278
n2
n2
o5
o0
o2
n-1
v8278
n1
n2
o2
n100
o5
o0
v8281
o16
o5
v8280
n2
n2
o5
o0
o2
n-1
v8280
n1
n2
o2
n100
o5
o0
v8283
o16
o5
v8282
n2
n2
o5
o0
o2
n-1
v8282
n1
n2
o2
n100
o5
o0
v8285
o16
o5
v8284
n2
n2
o5
o0
o2
n-1
v8284
n1
n2
o2
n100
o5
o0
v8287
o16
o5
v8286
n2
n2
o5
o0
o2
n-1
v8286
n1
n2
o2
n100
o5
o0
v8289
o16
o5
v8288
n2
n2
o5
o0
o2
n-1
v8288
n1
n2
o2
n100
o5
o0
v8291
o16
o5
v8290
n2
n2
o5
o0
o2
n-1
v8290
n1
n2
o2
n100
o5
o0
v8293
o16
o5
v8292
n2
n2
o5
o0
o2
n-1
v8292
n1
n2
o2
n100
o5
o0
v8295
o16
o5
v8294
n2
n2
o5
o0
o2
n-1
v8294
n1
n2
o2
n100
o5
o0
v8297
o16
o5
v8296
n2
n2
o5
o0
o2
n-1
v8296
n1
n2
o2
n100
o5
o0
v8299
o16
o5
v8298
n2
n2
o5
o0
o2
n-1
v8298
n1
n2
o2
n100
o5
o0
v8301
o16
o5
v8300
n2
n2
o5
o0
o2
n-1
v8300
n1
n2
o2
n100
o5
o0
v8303
o16
o5
v8302
n2
n2
o5
o0
o2
n-1
v8302
n1
n2
o2
n100
o5
o0
v8305
o16
o5
v8304
n2
n2
o5
o0
o2
n-1
v8304
n1
n2
o2
n100
o5
o0
v8307
o16
o5
v8306
n2
n2
o5
o0
o2
n-1
v8306
n1
n2
o2
n100
o5
o0
v8309
o16
o5
v8308
n2
n2
o5
o0
o2
n-1
v8308
n1
n2
o2
n100
o5
o0
v8311
o16
o5
v8310
n2
n2
o5
o0
o2
n-1
v8310
n1
n2
o2
n100
o5
o0
v8313
o16
o5
v8312
n2
n2
o5
o0
o2
n-1
v8312
n1
n2
o2
n100
o5
o0
v8315
o16
o5
v8314
n2
n2
o5
o0
o2
n-1
v8314
n1
n2
o2
n100
o5
o0
v8317
o16
o5
v8316
n2
n2
o5
o0
o2
n-1
v8316
n1
n2
o2
n100
o5
o0
v8319
o16
o5
v8318
n2
n2
o5
o0
o2
n-1
v8318
n1
n2
o2
n100
o5
o0
v8321
o16
o5
v8320
n2
n2
o5
o0
o2
n-1
v8320
n1
n2
o2
n100
o5
o0
v8323
o16
o5
v8322
n2
n2
o5
o0
o2
n-1
v8322
n1
n2
o2
n100
o5
o0
v8325
o16
o5
v8324
n2
n2
o5
o0
o2
n-1
v8324
n1
n2
o2
n100
o5
o0
v8327
o16
o5
v8326
n2
n2
o5
o0
o2
n-1
v8326
n1
n2
o2
n100
o5
o0
v8329
o16
o5
v8328
n2
n2
o5
o0
o2
n-1
v8328
n1
n2
o2
n100
o5
o0
v8331
o16
o5
v8330
n2
n2
o5
o0
o2
n-1
v8330
n1
n2
o2
n100
o5
o0
v8333
o16
o5
v8332
n2
n2
o5
o0
o2
n-1
v8332
n1
n2
o2
n100
o5
o0
v8335
o16
o5
v8334
n2
n2
o5
o0
o2
n-1
v8334
n1
n2
o2
n100
o5
o0
v8337
o16
o5
v8336
n2
n2
o5
o0
o2
n-1
v8336
n1
n2
o2
n100
o5
o0
v8339
o16
o5
v8338
n2
n2
o5
o0
o2
n-1
v8338
n1
n2
o2
n100
o5
o0
v8341
o16
o5
v8340
n2
n2
o5
o0
o2
n-1
v8340
n1
n2
o2
n100
o5
o0
v8343
o16
o5
v8342
n2
n2
o5
o0
o2
n-1
v8342
n1
n2
o2
n100
o5
o0
v8345
o16
o5
v8344
n2
n2
o5
o0
o2
n-1
v8344
n1
n2
o2
n100
o5
o0
v8347
o16
o5
v8346
n2
n2
o5
o0
o2
n-1
v8346
n1
n2
o2
n100
o5
o0
v8349
o16
o5
v8348
n2
n2
o5
o0
o2
n-1
v8348
n1
n2
o2
n100
o5
o0
v8351
o16
o5
v8350
n2
n2
o5
o0
o2
n-1
v8350
n1
n2
o2
n100
o5
o0
v8353
o16
o5
v8352
n2
n2
o5
o0
o2
n-1
v8352
n1
n2
o2
n100
o5
o0
v8355
o16
o5
v8354
n2
n2
o5
o0
o2
n-1
v8354
n1
n2
o2
n100
o5
o0
v8357
o16
o5
v8356
n2
n2
o5
o0
o2
n-1
v8356
n1
n2
o2
n100
o5
o0
v8359
o16
o5
v8358
n2
n2
o5
o0
o2
n-1
v8358
n1
n2
o2
n100
o5
o0
v8361
o16
o5
v8360
n2
n2
o5
o0
o2
n-1
v8360
n1
n2
o2
n100
o5
o0
v8363
o16
o5
v8362
n2
n2
o5
o0
o2
n-1
v8362
n1
n2
o2
n100
o5
o0
v8365
o16
o5
v8364
n2
n2
o5
o0
o2
n-1
v8364
n1
n2
o2
n100
o5
o0
v8367
o16
o5
v8366
n2
n2
o5
o0
o2
n-1
v8366
n1
n2
o2
n100
o5
o0
v8369
o16
o5
v8368
n2
n2
o5
o0
o2
n-1
v8368
n1
n2
o2
n100
o5
o0
v8371
o16
o5
v8370
n2
n2
o5
o0
o2
n-1
v8370
n1
n2
o2
n100
o5
o0
v8373
o16
o5
v8372
n2
n2
o5
o0
o2
n-1
v8372
n1
n2
o2
n100
o5
o0
v8375
o16
o5
v8374
n2
n2
o5
o0
o2
n-1
v8374
n1
n2
o2
n100
o5
o0
v8377
o16
o5
v8376
n2
n2
o5
o0
o2
n-1
v8376
n1
n2
o2
n100
o5
o0
v8379
o16
o5
v8378
n2
n2
o5
o0
o2
n-1
v8378
n1
n2
o2
n100
o5
o0
v8381
o16
o5
v8380
n2
n2
o5
o0
o2
n-1
v8380
n1
n2
o2
n100
o5
o0
v8383
o16
o5
v8382
n2
n2
o5
o0
o2
n-1
v8382
n1
n2
o2
n100
o5
o0
v8385
o16
o5
v8384
n2
n2
o5
o0
o2
n-1
v8384
n1
n2
o2
n100
o5
o0
v8387
o16
o5
v8386
n2
n2
o5
o0
o2
n-1
v8386
n1
n2
o2
n100
o5
o0
v8389
o16
o5
v8388
n2
n2
o5
o0
o2
n-1
v8388
n1
n2
o2
n100
o5
o0
v8391
o16
o5
v8390
n2
n2
o5
o0
o2
n-1
v8390
n1
n2
o2
n100
o5
o0
v8393
o16
o5
v8392
n2
n2
o5
o0
o2
n-1
v8392
n1
n2
o2
n100
o5
o0
v8395
o16
o5
v8394
n2
n2
o5
o0
o2
n-1
v8394
n1
n2
o2
n100
o5
o0
v8397
o16
o5
v8396
n2
n2
o5
o0
o2
n-1
v8396
n1
n2
o2
n100
o5
o0
v8399
o16
o5
v8398
n2
n2
o5
o0
o2
n-1
v8398
n1
n2
o2
n100
o5
o0
v8401
o16
o5
v8400
n2
n2
o5
o0
o2
n-1
v8400
n1
n2
o2
n100
o5
o0
v8403
o16
o5
v8402
n2
n2
o5
o0
o2
n-1
v8402
n1
n2
o2
n100
o5
o0
v8405
o16
o5
v8404
n2
n2
o5
o0
o2
n-1
v8404
n1
n2
o2
n100
o5
o0
v8407
o16
o5
v8406
n2
n2
o5
o0
o2
n-1
v8406
n1
n2
o2
n100
o5
o0
v8409
o16
o5
v8408
n2
n2
o5
o0
o2
n-1
v8408
n1
n2
o2
n100
o5
o0
v8411
o16
o5
v8410
n2
n2
o5
o0
o2
n-1
v8410
n1
n2
o2
n100
o5
o0
v8413
o16
o5
v8412
n2
n2
o5
o0
o2
n-1
v8412
n1
n2
o2
n100
o5
o0
v8415
o16
o5
v8414
n2
n2
o5
o0
o2
n-1
v8414
n1
n2
o2
n100
o5
o0
v8417
o16
o5
v8416
n2
n2
o5
o0
o2
n-1
v8416
n1
n2
o2
n100
o5
o0
v8419
o16
o5
v8418
n2
n2
o5
o0
o2
n-1
v8418
n1
n2
o2
n100
o5
o0
v8421
o16
o5
v8420
n2
n2
o5
o0
o2
n-1
v8420
n1
n2
o2
n100
o5
o0
v8423
o16
o5
v8422
n2
n2
o5
o0
o2
n-1
v8422
n1
n2
o2
n100
o5
o0
v8425
o16
o5
v8424
n2
n2
o5
o0
o2
n-1
v8424
n1
n2
o2
n100
o5
o0
v8427
o16
o5
v8426
n2
n2
o5
o0
o2
n-1
v8426
n1
n2
o2
n100
o5
o0
v8429
o16
o5
v8428
n2
n2
o5
o0
o2
n-1
v8428
n1
n2
o2
n100
o5
o0
v8431
o16
o5
v8430
n2
n2
o5
o0
o2
n-1
v8430
n1
n2
o2
n100
o5
o0
v8433
o16
o5
v8432
n2
n2
o5
o0
o2
n-1
v8432
n1
n2
o2
n100
o5
o0
v8435
o16
o5
v8434
n2
n2
o5
o0
o2
n-1
v8434
n1
n2
o2
n100
o5
o0
v8437
o16
o5
v8436
n2
n2
o5
o0
o2
n-1
v8436
n1
n2
o2
n100
o5
o0
v8439
o16
o5
v8438
n2
n2
o5
o0
o2
n-1
v8438
n1
n2
o2
n100
o5
o0
v8441
o16
o5
v8440
n2
n2
o5
o0
o2
n-1
v8440
n1
n2
o2
n100
o5
o0
v8443
o16
o5
v8442
n2
n2
o5
o0
o2
n-1
v8442
n1
n2
o2
n100
o5
o0
v8445
o16
o5
v8444
n2
n2
o5
o0
o2
n-1
v8444
n1
n2
o2
n100
o5
o0
v8447
o16
o5
v8446
n2
n2
o5
o0
o2
n-1
v8446
n1
n2
o2
n100
o5
o0
v8449
o16
o5
v8448
n2
n2
o5
o0
o2
n-1
v8448
n1
n2
o2
n100
o5
o0
v8451
o16
o5
v8450
n2
n2
o5
o0
o2
n-1
v8450
n1
n2
o2
n100
o5
o0
v8453
o16
o5
v8452
n2
n2
o5
o0
o2
n-1
v8452
n1
n2
o2
n100
o5
o0
v8455
o16
o5
v8454
n2
n2
o5
o0
o2
n-1
v8454
n1
n2
o2
n100
o5
o0
v8457
o16
o5
v8456
n2
n2
o5
o0
o2
n-1
v8456
n1
n2
o2
n100
o5
o0
v8459
o16
o5
v8458
n2
n2
o5
o0
o2
n-1
v8458
n1
n2
o2
n100
o5
o0
v8461
o16
o5
v8460
n2
n2
o5
o0
o2
n-1
v8460
n1
n2
o2
n100
o5
o0
v8463
o16
o5
v8462
n2
n2
o5
o0
o2
n-1
v8462
n1
n2
o2
n100
o5
o0
v8465
o16
o5
v8464
n2
n2
o5
o0
o2
n-1
v8464
n1
n2
o2
n100
o5
o0
v8467
o16
o5
v8466
n2
n2
o5
o0
o2
n-1
v8466
n1
n2
o2
n100
o5
o0
v8469
o16
o5
v8468
n2
n2
o5
o0
o2
n-1
v8468
n1
n2
o2
n100
o5
o0
v8471
o16
o5
v8470
n2
n2
o5
o0
o2
n-1
v8470
n1
n2
o2
n100
o5
o0
v8473
o16
o5
v8472
n2
n2
o5
o0
o2
n-1
v8472
n1
n2
o2
n100
o5
o0
v8475
o16
o5
v8474
n2
n2
o5
o0
o2
n-1
v8474
n1
n2
o2
n100
o5
o0
v8477
o16
o5
v8476
n2
n2
o5
o0
o2
n-1
v8476
n1
n2
o2
n100
o5
o0
v8479
o16
o5
v8478
n2
n2
o5
o0
o2
n-1
v8478
n1
n2
o2
n100
o5
o0
v8481
o16
o5
v8480
n2
n2
o5
o0
o2
n-1
v8480
n1
n2
o2
n100
o5
o0
v8483
o16
o5
v8482
n2
n2
o5
o0
o2
n-1
v8482
n1
n2
o2
n100
o5
o0
v8485
o16
o5
v8484
n2
n2
o5
o0
o2
n-1
v8484
n1
n2
o2
n100
o5
o0
v8487
o16
o5
v8486
n2
n2
o5
o0
o2
n-1
v8486
n1
n2
o2
n100
o5
o0
v8489
o16
o5
v8488
n2
n2
o5
o0
o2
n-1
v8488
n1
n2
o2
n100
o5
o0
v8491
o16
o5
v8490
n2
n2
o5
o0
o2
n-1
v8490
n1
n2
o2
n100
o5
o0
v8493
o16
o5
v8492
n2
n2
o5
o0
o2
n-1
v8492
n1
n2
o2
n100
o5
o0
v8495
o16
o5
v8494
n2
n2
o5
o0
o2
n-1
v8494
n1
n2
o2
n100
o5
o0
v8497
o16
o5
v8496
n2
n2
o5
o0
o2
n-1
v8496
n1
n2
o2
n100
o5
o0
v8499
o16
o5
v8498
n2
n2
o5
o0
o2
n-1
v8498
n1
n2
o2
n100
o5
o0
v8501
o16
o5
v8500
n2
n2
o5
o0
o2
n-1
v8500
n1
n2
o2
n100
o5
o0
v8503
o16
o5
v8502
n2
n2
o5
o0
o2
n-1
v8502
n1
n2
o2
n100
o5
o0
v8505
o16
o5
v8504
n2
n2
o5
o0
o2
n-1
v8504
n1
n2
o2
n100
o5
o0
v8507
o16
o5
v8506
n2
n2
o5
o0
o2
n-1
v8506
n1
n2
o2
n100
o5
o0
v8509
o16
o5
v8508
n2
n2
o5
o0
o2
n-1
v8508
n1
n2
o2
n100
o5
o0
v8511
o16
o5
v8510
n2
n2
o5
o0
o2
n-1
v8510
n1
n2
o2
n100
o5
o0
v8513
o16
o5
v8512
n2
n2
o5
o0
o2
n-1
v8512
n1
n2
o2
n100
o5
o0
v8515
o16
o5
v8514
n2
n2
o5
o0
o2
n-1
v8514
n1
n2
o2
n100
o5
o0
v8517
o16
o5
v8516
n2
n2
o5
o0
o2
n-1
v8516
n1
n2
o2
n100
o5
o0
v8519
o16
o5
v8518
n2
n2
o5
o0
o2
n-1
v8518
n1
n2
o2
n100
o5
o0
v8521
o16
o5
v8520
n2
n2
o5
o0
o2
n-1
v8520
n1
n2
o2
n100
o5
o0
v8523
o16
o5
v8522
n2
n2
o5
o0
o2
n-1
v8522
n1
n2
o2
n100
o5
o0
v8525
o16
o5
v8524
n2
n2
o5
o0
o2
n-1
v8524
n1
n2
o2
n100
o5
o0
v8527
o16
o5
v8526
n2
n2
o5
o0
o2
n-1
v8526
n1
n2
o2
n100
o5
o0
v8529
o16
o5
v8528
n2
n2
o5
o0
o2
n-1
v8528
n1
n2
o2
n100
o5
o0
v8531
o16
o5
v8530
n2
n2
o5
o0
o2
n-1
v8530
n1
n2
o2
n100
o5
o0
v8533
o16
o5
v8532
n2
n2
o5
o0
o2
n-1
v8532
n1
n2
o2
n100
o5
o0
v8535
o16
o5
v8534
n2
n2
o5
o0
o2
n-1
v8534
n1
n2
o2
n100
o5
o0
v8537
o16
o5
v8536
n2
n2
o5
o0
o2
n-1
v8536
n1
n2
o2
n100
o5
o0
v8539
o16
o5
v8538
n2
n2
o5
o0
o2
n-1
v8538
n1
n2
o2
n100
o5
o0
v8541
o16
o5
v8540
n2
n2
o5
o0
o2
n-1
v8540
n1
n2
o2
n100
o5
o0
v8543
o16
o5
v8542
n2
n2
o5
o0
o2
n-1
v8542
n1
n2
o2
n100
o5
o0
v8545
o16
o5
v8544
n2
n2
o5
o0
o2
n-1
v8544
n1
n2
o2
n100
o5
o0
v8547
o16
o5
v8546
n2
n2
o5
o0
o2
n-1
v8546
n1
n2
o2
n100
o5
o0
v8549
o16
o5
v8548
n2
n2
o5
o0
o2
n-1
v8548
n1
n2
o2
n100
o5
o0
v8551
o16
o5
v8550
n2
n2
o5
o0
o2
n-1
v8550
n1
n2
o2
n100
o5
o0
v8553
o16
o5
v8552
n2
n2
o5
o0
o2
n-1
v8552
n1
n2
o2
n100
o5
o0
v8555
o16
o5
v8554
n2
n2
o5
o0
o2
n-1
v8554
n1
n2
o2
n100
o5
o0
v8557
o16
o5
v8556
n2
n2
o5
o0
o2
n-1
v8556
n1
n2
o2
n100
o5
o0
v8559
o16
o5
v8558
n2
n2
o5
o0
o2
n-1
v8558
n1
n2
o2
n100
o5
o0
v8561
o16
o5
v8560
n2
n2
o5
o0
o2
n-1
v8560
n1
n2
o2
n100
o5
o0
v8563
o16
o5
v8562
n2
n2
o5
o0
o2
n-1
v8562
n1
n2
o2
n100
o5
o0
v8565
o16
o5
v8564
n2
n2
o5
o0
o2
n-1
v8564
n1
n2
o2
n100
o5
o0
v8567
o16
o5
v8566
n2
n2
o5
o0
o2
n-1
v8566
n1
n2
o2
n100
o5
o0
v8569
o16
o5
v8568
n2
n2
o5
o0
o2
n-1
v8568
n1
n2
o2
n100
o5
o0
v8571
o16
o5
v8570
n2
n2
o5
o0
o2
n-1
v8570
n1
n2
o2
n100
o5
o0
v8573
o16
o5
v8572
n2
n2
o5
o0
o2
n-1
v8572
n1
n2
o2
n100
o5
o0
v8575
o16
o5
v8574
n2
n2
o5
o0
o2
n-1
v8574
n1
n2
o2
n100
o5
o0
v8577
o16
o5
v8576
n2
n2
o5
o0
o2
n-1
v8576
n1
n2
o2
n100
o5
o0
v8579
o16
o5
v8578
n2
n2
o5
o0
o2
n-1
v8578
n1
n2
o2
n100
o5
o0
v8581
o16
o5
v8580
n2
n2
o5
o0
o2
n-1
v8580
n1
n2
o2
n100
o5
o0
v8583
o16
o5
v8582
n2
n2
o5
o0
o2
n-1
v8582
n1
n2
o2
n100
o5
o0
v8585
o16
o5
v8584
n2
n2
o5
o0
o2
n-1
v8584
n1
n2
o2
n100
o5
o0
v8587
o16
o5
v8586
n2
n2
o5
o0
o2
n-1
v8586
n1
n2
o2
n100
o5
o0
v8589
o16
o5
v8588
n2
n2
o5
o0
o2
n-1
v8588
n1
n2
o2
n100
o5
o0
v8591
o16
o5
v8590
n2
n2
o5
o0
o2
n-1
v8590
n1
n2
o2
n100
o5
o0
v8593
o16
o5
v8592
n2
n2
o5
o0
o2
n-1
v8592
n1
n2
o2
n100
o5
o0
v8595
o16
o5
v8594
n2
n2
o5
o0
o2
n-1
v8594
n1
n2
o2
n100
o5
o0
v8597
o16
o5
v8596
n2
n2
o5
o0
o2
n-1
v8596
n1
n2
o2
n100
o5
o0
v8599
o16
o5
v8598
n2
n2
o5
o0
o2
n-1
v8598
n1
n2
o2
n100
o5
o0
v8601
o16
o5
v8600
n2
n2
o5
o0
o2
n-1
v8600
n1
n2
o2
n100
o5
o0
v8603
o16
o5
v8602
n2
n2
o5
o0
o2
n-1
v8602
n1
n2
o2
n100
o5
o0
v8605
o16
o5
v8604
n2
n2
o5
o0
o2
n-1
v8604
n1
n2
o2
n100
o5
o0
v8607
o16
o5
v8606
n2
n2
o5
o0
o2
n-1
v8606
n1
n2
o2
n100
o5
o0
v8609
o16
o5
v8608
n2
n2
o5
o0
o2
n-1
v8608
n1
n2
o2
n100
o5
o0
v8611
o16
o5
v8610
n2
n2
o5
o0
o2
n-1
v8610
n1
n2
o2
n100
o5
o0
v8613
o16
o5
v8612
n2
n2
o5
o0
o2
n-1
v8612
n1
n2
o2
n100
o5
o0
v8615
o16
o5
v8614
n2
n2
o5
o0
o2
n-1
v8614
n1
n2
o2
n100
o5
o0
v8617
o16
o5
v8616
n2
n2
o5
o0
o2
n-1
v8616
n1
n2
o2
n100
o5
o0
v8619
o16
o5
v8618
n2
n2
o5
o0
o2
n-1
v8618
n1
n2
o2
n100
o5
o0
v8621
o16
o5
v8620
n2
n2
o5
o0
o2
n-1
v8620
n1
n2
o2
n100
o5
o0
v8623
o16
o5
v8622
n2
n2
o5
o0
o2
n-1
v8622
n1
n2
o2
n100
o5
o0
v8625
o16
o5
v8624
n2
n2
o5
o0
o2
n-1
v8624
n1
n2
o2
n100
o5
o0
v8627
o16
o5
v8626
n2
n2
o5
o0
o2
n-1
v8626
n1
n2
o2
n100
o5
o0
v8629
o16
o5
v8628
n2
n2
o5
o0
o2
n-1
v8628
n1
n2
o2
n100
o5
o0
v8631
o16
o5
v8630
n2
n2
o5
o0
o2
n-1
v8630
n1
n2
o2
n100
o5
o0
v8633
o16
o5
v8632
n2
n2
o5
o0
o2
n-1
v8632
n1
n2
o2
n100
o5
o0
v8635
o16
o5
v8634
n2
n2
o5
o0
o2
n-1
v8634
n1
n2
o2
n100
o5
o0
v8637
o16
o5
v8636
n2
n2
o5
o0
o2
n-1
v8636
n1
n2
o2
n100
o5
o0
v8639
o16
o5
v8638
n2
n2
o5
o0
o2
n-1
v8638
n1
n2
o2
n100
o5
o0
v8641
o16
o5
v8640
n2
n2
o5
o0
o2
n-1
v8640
n1
n2
o2
n100
o5
o0
v8643
o16
o5
v8642
n2
n2
o5
o0
o2
n-1
v8642
n1
n2
o2
n100
o5
o0
v8645
o16
o5
v8644
n2
n2
o5
o0
o2
n-1
v8644
n1
n2
o2
n100
o5
o0
v8647
o16
o5
v8646
n2
n2
o5
o0
o2
n-1
v8646
n1
n2
o2
n100
o5
o0
v8649
o16
o5
v8648
n2
n2
o5
o0
o2
n-1
v8648
n1
n2
o2
n100
o5
o0
v8651
o16
o5
v8650
n2
n2
o5
o0
o2
n-1
v8650
n1
n2
o2
n100
o5
o0
v8653
o16
o5
v8652
n2
n2
o5
o0
o2
n-1
v8652
n1
n2
o2
n100
o5
o0
v8655
o16
o5
v8654
n2
n2
o5
o0
o2
n-1
v8654
n1
n2
o2
n100
o5
o0
v8657
o16
o5
v8656
n2
n2
o5
o0
o2
n-1
v8656
n1
n2
o2
n100
o5
o0
v8659
o16
o5
v8658
n2
n2
o5
o0
o2
n-1
v8658
n1
n2
o2
n100
o5
o0
v8661
o16
o5
v8660
n2
n2
o5
o0
o2
n-1
v8660
n1
n2
o2
n100
o5
o0
v8663
o16
o5
v8662
n2
n2
o5
o0
o2
n-1
v8662
n1
n2
o2
n100
o5
o0
v8665
o16
o5
v8664
n2
n2
o5
o0
o2
n-1
v8664
n1
n2
o2
n100
o5
o0
v8667
o16
o5
v8666
n2
n2
o5
o0
o2
n-1
v8666
n1
n2
o2
n100
o5
o0
v8669
o16
o5
v8668
n2
n2
o5
o0
o2
n-1
v8668
n1
n2
o2
n100
o5
o0
v8671
o16
o5
v8670
n2
n2
o5
o0
o2
n-1
v8670
n1
n2
o2
n100
o5
o0
v8673
o16
o5
v8672
n2
n2
o5
o0
o2
n-1
v8672
n1
n2
o2
n100
o5
o0
v8675
o16
o5
v8674
n2
n2
o5
o0
o2
n-1
v8674
n1
n2
o2
n100
o5
o0
v8677
o16
o5
v8676
n2
n2
o5
o0
o2
n-1
v8676
n1
n2
o2
n100
o5
o0
v8679
o16
o5
v8678
n2
n2
o5
o0
o2
n-1
v8678
n1
n2
o2
n100
o5
o0
v8681
o16
o5
v8680
n2
n2
o5
o0
o2
n-1
v8680
n1
n2
o2
n100
o5
o0
v8683
o16
o5
v8682
n2
n2
o5
o0
o2
n-1
v8682
n1
n2
o2
n100
o5
o0
v8685
o16
o5
v8684
n2
n2
o5
o0
o2
n-1
v8684
n1
n2
o2
n100
o5
o0
v8687
o16
o5
v8686
n2
n2
o5
o0
o2
n-1
v8686
n1
n2
o2
n100
o5
o0
v8689
o16
o5
v8688
n2
n2
o5
o0
o2
n-1
v8688
n1
n2
o2
n100
o5
o0
v8691
o16
o5
v8690
n2
n2
o5
o0
o2
n-1
v8690
n1
n2
o2
n100
o5
o0
v8693
o16
o5
v8692
n2
n2
o5
o0
o2
n-1
v8692
n1
n2
o2
n100
o5
o0
v8695
o16
o5
v8694
n2
n2
o5
o0
o2
n-1
v8694
n1
n2
o2
n100
o5
o0
v8697
o16
o5
v8696
n2
n2
o5
o0
o2
n-1
v8696
n1
n2
o2
n100
o5
o0
v8699
o16
o5
v8698
n2
n2
o5
o0
o2
n-1
v8698
n1
n2
o2
n100
o5
o0
v8701
o16
o5
v8700
n2
n2
o5
o0
o2
n-1
v8700
n1
n2
o2
n100
o5
o0
v8703
o16
o5
v8702
n2
n2
o5
o0
o2
n-1
v8702
n1
n2
o2
n100
o5
o0
v8705
o16
o5
v8704
n2
n2
o5
o0
o2
n-1
v8704
n1
n2
o2
n100
o5
o0
v8707
o16
o5
v8706
n2
n2
o5
o0
o2
n-1
v8706
n1
n2
o2
n100
o5
o0
v8709
o16
o5
v8708
n2
n2
o5
o0
o2
n-1
v8708
n1
n2
o2
n100
o5
o0
v8711
o16
o5
v8710
n2
n2
o5
o0
o2
n-1
v8710
n1
n2
o2
n100
o5
o0
v8713
o16
o5
v8712
n2
n2
o5
o0
o2
n-1
v8712
n1
n2
o2
n100
o5
o0
v8715
o16
o5
v8714
n2
n2
o5
o0
o2
n-1
v8714
n1
n2
o2
n100
o5
o0
v8717
o16
o5
v8716
n2
n2
o5
o0
o2
n-1
v8716
n1
n2
o2
n100
o5
o0
v8719
o16
o5
v8718
n2
n2
o5
o0
o2
n-1
v8718
n1
n2
o2
n100
o5
o0
v8721
o16
o5
v8720
n2
n2
o5
o0
o2
n-1
v8720
n1
n2
o2
n100
o5
o0
v8723
o16
o5
v8722
n2
n2
o5
o0
o2
n-1
v8722
n1
n2
o2
n100
o5
o0
v8725
o16
o5
v8724
n2
n2
o5
o0
o2
n-1
v8724
n1
n2
o2
n100
o5
o0
v8727
o16
o5
v8726
n2
n2
o5
o0
o2
n-1
v8726
n1
n2
o2
n100
o5
o0
v8729
o16
o5
v8728
n2
n2
o5
o0
o2
n-1
v8728
n1
n2
o2
n100
o5
o0
v8731
o16
o5
v8730
n2
n2
o5
o0
o2
n-1
v8730
n1
n2
o2
n100
o5
o0
v8733
o16
o5
v8732
n2
n2
o5
o0
o2
n-1
v8732
n1
n2
o2
n100
o5
o0
v8735
o16
o5
v8734
n2
n2
o5
o0
o2
n-1
v8734
n1
n2
o2
n100
o5
o0
v8737
o16
o5
v8736
n2
n2
o5
o0
o2
n-1
v8736
n1
n2
o2
n100
o5
o0
v8739
o16
o5
v8738
n2
n2
o5
o0
o2
n-1
v8738
n1
n2
o2
n100
o5
o0
v8741
o16
o5
v8740
n2
n2
o5
o0
o2
n-1
v8740
n1
n2
o2
n100
o5
o0
v8743
o16
o5
v8742
n2
n2
o5
o0
o2
n-1
v8742
n1
n2
o2
n100
o5
o0
v8745
o16
o5
v8744
n2
n2
o5
o0
o2
n-1
v8744
n1
n2
o2
n100
o5
o0
v8747
o16
o5
v8746
n2
n2
o5
o0
o2
n-1
v8746
n1
n2
o2
n100
o5
o0
v8749
o16
o5
v8748
n2
n2
o5
o0
o2
n-1
v8748
n1
n2
o2
n100
o5
o0
v8751
o16
o5
v8750
n2
n2
o5
o0
o2
n-1
v8750
n1
n2
o2
n100
o5
o0
v8753
o16
o5
v8752
n2
n2
o5
o0
o2
n-1
v8752
n1
n2
o2
n100
o5
o0
v8755
o16
o5
v8754
n2
n2
o5
o0
o2
n-1
v8754
n1
n2
o2
n100
o5
o0
v8757
o16
o5
v8756
n2
n2
o5
o0
o2
n-1
v8756
n1
n2
o2
n100
o5
o0
v8759
o16
o5
v8758
n2
n2
o5
o0
o2
n-1
v8758
n1
n2
o2
n100
o5
o0
v8761
o16
o5
v8760
n2
n2
o5
o0
o2
n-1
v8760
n1
n2
o2
n100
o5
o0
v8763
o16
o5
v8762
n2
n2
o5
o0
o2
n-1
v8762
n1
n2
o2
n100
o5
o0
v8765
o16
o5
v8764
n2
n2
o5
o0
o2
n-1
v8764
n1
n2
o2
n100
o5
o0
v8767
o16
o5
v8766
n2
n2
o5
o0
o2
n-1
v8766
n1
n2
o2
n100
o5
o0
v8769
o16
o5
v8768
n2
n2
o5
o0
o2
n-1
v8768
n1
n2
o2
n100
o5
o0
v8771
o16
o5
v8770
n2
n2
o5
o0
o2
n-1
v8770
n1
n2
o2
n100
o5
o0
v8773
o16
o5
v8772
n2
n2
o5
o0
o2
n-1
v8772
n1
n2
o2
n100
o5
o0
v8775
o16
o5
v8774
n2
n2
o5
o0
o2
n-1
v8774
n1
n2
o2
n100
o5
o0
v8777
o16
o5
v8776
n2
n2
o5
o0
o2
n-1
v8776
n1
n2
o2
n100
o5
o0
v8779
o16
o5
v8778
n2
n2
o5
o0
o2
n-1
v8778
n1
n2
o2
n100
o5
o0
v8781
o16
o5
v8780
n2
n2
o5
o0
o2
n-1
v8780
n1
n2
o2
n100
o5
o0
v8783
o16
o5
v8782
n2
n2
o5
o0
o2
n-1
v8782
n1
n2
o2
n100
o5
o0
v8785
o16
o5
v8784
n2
n2
o5
o0
o2
n-1
v8784
n1
n2
o2
n100
o5
o0
v8787
o16
o5
v8786
n2
n2
o5
o0
o2
n-1
v8786
n1
n2
o2
n100
o5
o0
v8789
o16
o5
v8788
n2
n2
o5
o0
o2
n-1
v8788
n1
n2
o2
n100
o5
o0
v8791
o16
o5
v8790
n2
n2
o5
o0
o2
n-1
v8790
n1
n2
o2
n100
o5
o0
v8793
o16
o5
v8792
n2
n2
o5
o0
o2
n-1
v8792
n1
n2
o2
n100
o5
o0
v8795
o16
o5
v8794
n2
n2
o5
o0
o2
n-1
v8794
n1
n2
o2
n100
o5
o0
v8797
o16
o5
v8796
n2
n2
o5
o0
o2
n-1
v8796
n1
n2
o2
n100
o5
o0
v8799
o16
o5
v8798
n2
n2
o5
o0
o2
n-1
v8798
n1
n2
o2
n100
o5
o0
v8801
o16
o5
v8800
n2
n2
o5
o0
o2
n-1
v8800
n1
n2
o2
n100
o5
o0
v8803
o16
o5
v8802
n2
n2
o5
o0
o2
n-1
v8802
n1
n2
o2
n100
o5
o0
v8805
o16
o5
v8804
n2
n2
o5
o0
o2
n-1
v8804
n1
n2
o2
n100
o5
o0
v8807
o16
o5
v8806
n2
n2
o5
o0
o2
n-1
v8806
n1
n2
o2
n100
o5
o0
v8809
o16
o5
v8808
n2
n2
o5
o0
o2
n-1
v8808
n1
n2
o2
n100
o5
o0
v8811
o16
o5
v8810
n2
n2
o5
o0
o2
n-1
v8810
n1
n2
o2
n100
o5
o0
v8813
o16
o5
v8812
n2
n2
o5
o0
o2
n-1
v8812
n1
n2
o2
n100
o5
o0
v8815
o16
o5
v8814
n2
n2
o5
o0
o2
n-1
v8814
n1
n2
o2
n100
o5
o0
v8817
o16
o5
v8816
n2
n2
o5
o0
o2
n-1
v8816
n1
n2
o2
n100
o5
o0
v8819
o16
o5
v8818
n2
n2
o5
o0
o2
n-1
v8818
n1
n2
o2
n100
o5
o0
v8821
o16
o5
v8820
n2
n2
o5
o0
o2
n-1
v8820
n1
n2
o2
n100
o5
o0
v8823
o16
o5
v8822
n2
n2
o5
o0
o2
n-1
v8822
n1
n2
o2
n100
o5
o0
v8825
o16
o5
v8824
n2
n2
o5
o0
o2
n-1
v8824
n1
n2
o2
n100
o5
o0
v8827
o16
o5
v8826
n2
n2
o5
o0
o2
n-1
v8826
n1
n2
o2
n100
o5
o0
v8829
o16
o5
v8828
n2
n2
o5
o0
o2
n-1
v8828
n1
n2
o2
n100
o5
o0
v8831
o16
o5
v8830
n2
n2
o5
o0
o2
n-1
v8830
n1
n2
o2
n100
o5
o0
v8833
o16
o5
v8832
n2
n2
o5
o0
o2
n-1
v8832
n1
n2
o2
n100
o5
o0
v8835
o16
o5
v8834
n2
n2
o5
o0
o2
n-1
v8834
n1
n2
o2
n100
o5
o0
v8837
o16
o5
v8836
n2
n2
o5
o0
o2
n-1
v8836
n1
n2
o2
n100
o5
o0
v8839
o16
o5
v8838
n2
n2
o5
o0
o2
n-1
v8838
n1
n2
o2
n100
o5
o0
v8841
o16
o5
v8840
n2
n2
o5
o0
o2
n-1
v8840
n1
n2
o2
n100
o5
o0
v8843
o16
o5
v8842
n2
n2
o5
o0
o2
n-1
v8842
n1
n2
o2
n100
o5
o0
v8845
o16
o5
v8844
n2
n2
o5
o0
o2
n-1
v8844
n1
n2
o2
n100
o5
o0
v8847
o16
o5
v8846
n2
n2
o5
o0
o2
n-1
v8846
n1
n2
o2
n100
o5
o0
v8849
o16
o5
v8848
n2
n2
o5
o0
o2
n-1
v8848
n1
n2
o2
n100
o5
o0
v8851
o16
o5
v8850
n2
n2
o5
o0
o2
n-1
v8850
n1
n2
o2
n100
o5
o0
v8853
o16
o5
v8852
n2
n2
o5
o0
o2
n-1
v8852
n1
n2
o2
n100
o5
o0
v8855
o16
o5
v8854
n2
n2
o5
o0
o2
n-1
v8854
n1
n2
o2
n100
o5
o0
v8857
o16
o5
v8856
n2
n2
o5
o0
o2
n-1
v8856
n1
n2
o2
n100
o5
o0
v8859
o16
o5
v8858
n2
n2
o5
o0
o2
n-1
v8858
n1
n2
o2
n100
o5
o0
v8861
o16
o5
v8860
n2
n2
o5
o0
o2
n-1
v8860
n1
n2
o2
n100
o5
o0
v8863
o16
o5
v8862
n2
n2
o5
o0
o2
n-1
v8862
n1
n2
o2
n100
o5
o0
v8865
o16
o5
v8864
n2
n2
o5
o0
o2
n-1
v8864
n1
n2
o2
n100
o5
o0
v8867
o16
o5
v8866
n2
n2
o5
o0
o2
n-1
v8866
n1
n2
o2
n100
o5
o0
v8869
o16
o5
v8868
n2
n2
o5
o0
o2
n-1
v8868
n1
n2
o2
n100
o5
o0
v8871
o16
o5
v8870
n2
n2
o5
o0
o2
n-1
v8870
n1
n2
o2
n100
o5
o0
v8873
o16
o5
v8872
n2
n2
o5
o0
o2
n-1
v8872
n1
n2
o2
n100
o5
o0
v8875
o16
o5
v8874
n2
n2
o5
o0
o2
n-1
v8874
n1
n2
o2
n100
o5
o0
v8877
o16
o5
v8876
n2
n2
o5
o0
o2
n-1
v8876
n1
n2
o2
n100
o5
o0
v8879
o16
o5
v8878
n2
n2
o5
o0
o2
n-1
v8878
n1
n2
o2
n100
o5
o0
v8881
o16
o5
v8880
n2
n2
o5
o0
o2
n-1
v8880
n1
n2
o2
n100
o5
o0
v8883
o16
o5
v8882
n2
n2
o5
o0
o2
n-1
v8882
n1
n2
o2
n100
o5
o0
v8885
o16
o5
v8884
n2
n2
o5
o0
o2
n-1
v8884
n1
n2
o2
n100
o5
o0
v8887
o16
o5
v8886
n2
n2
o5
o0
o2
n-1
v8886
n1
n2
o2
n100
o5
o0
v8889
o16
o5
v8888
n2
n2
o5
o0
o2
n-1
v8888
n1
n2
o2
n100
o5
o0
v8891
o16
o5
v8890
n2
n2
o5
o0
o2
n-1
v8890
n1
n2
o2
n100
o5
o0
v8893
o16
o5
v8892
n2
n2
o5
o0
o2
n-1
v8892
n1
n2
o2
n100
o5
o0
v8895
o16
o5
v8894
n2
n2
o5
o0
o2
n-1
v8894
n1
n2
o2
n100
o5
o0
v8897
o16
o5
v8896
n2
n2
o5
o0
o2
n-1
v8896
n1
n2
o2
n100
o5
o0
v8899
o16
o5
v8898
n2
n2
o5
o0
o2
n-1
v8898
n1
n2
o2
n100
o5
o0
v8901
o16
o5
v8900
n2
n2
o5
o0
o2
n-1
v8900
n1
n2
o2
n100
o5
o0
v8903
o16
o5
v8902
n2
n2
o5
o0
o2
n-1
v8902
n1
n2
o2
n100
o5
o0
v8905
o16
o5
v8904
n2
n2
o5
o0
o2
n-1
v8904
n1
n2
o2
n100
o5
o0
v8907
o16
o5
v8906
n2
n2
o5
o0
o2
n-1
v8906
n1
n2
o2
n100
o5
o0
v8909
o16
o5
v8908
n2
n2
o5
o0
o2
n-1
v8908
n1
n2
o2
n100
o5
o0
v8911
o16
o5
v8910
n2
n2
o5
o0
o2
n-1
v8910
n1
n2
o2
n100
o5
o0
v8913
o16
o5
v8912
n2
n2
o5
o0
o2
n-1
v8912
n1
n2
o2
n100
o5
o0
v8915
o16
o5
v8914
n2
n2
o5
o0
o2
n-1
v8914
n1
n2
o2
n100
o5
o0
v8917
o16
o5
v8916
n2
n2
o5
o0
o2
n-1
v8916
n1
n2
o2
n100
o5
o0
v8919
o16
o5
v8918
n2
n2
o5
o0
o2
n-1
v8918
n1
n2
o2
n100
o5
o0
v8921
o16
o5
v8920
n2
n2
o5
o0
o2
n-1
v8920
n1
n2
o2
n100
o5
o0
v8923
o16
o5
v8922
n2
n2
o5
o0
o2
n-1
v8922
n1
n2
o2
n100
o5
o0
v8925
o16
o5
v8924
n2
n2
o5
o0
o2
n-1
v8924
n1
n2
o2
n100
o5
o0
v8927
o16
o5
v8926
n2
n2
o5
o0
o2
n-1
v8926
n1
n2
o2
n100
o5
o0
v8929
o16
o5
v8928
n2
n2
o5
o0
o2
n-1
v8928
n1
n2
o2
n100
o5
o0
v8931
o16
o5
v8930
n2
n2
o5
o0
o2
n-1
v8930
n1
n2
o2
n100
o5
o0
v8933
o16
o5
v8932
n2
n2
o5
o0
o2
n-1
v8932
n1
n2
o2
n100
o5
o0
v8935
o16
o5
v8934
n2
n2
o5
o0
o2
n-1
v8934
n1
n2
o2
n100
o5
o0
v8937
o16
o5
v8936
n2
n2
o5
o0
o2
n-1
v8936
n1
n2
o2
n100
o5
o0
v8939
o16
o5
v8938
n2
n2
o5
o0
o2
n-1
v8938
n1
n2
o2
n100
o5
o0
v8941
o16
o5
v8940
n2
n2
o5
o0
o2
n-1
v8940
n1
n2
o2
n100
o5
o0
v8943
o16
o5
v8942
n2
n2
o5
o0
o2
n-1
v8942
n1
n2
o2
n100
o5
o0
v8945
o16
o5
v8944
n2
n2
o5
o0
o2
n-1
v8944
n1
n2
o2
n100
o5
o0
v8947
o16
o5
v8946
n2
n2
o5
o0
o2
n-1
v8946
n1
n2
o2
n100
o5
o0
v8949
o16
o5
v8948
n2
n2
o5
o0
o2
n-1
v8948
n1
n2
o2
n100
o5
o0
v8951
o16
o5
v8950
n2
n2
o5
o0
o2
n-1
v8950
n1
n2
o2
n100
o5
o0
v8953
o16
o5
v8952
n2
n2
o5
o0
o2
n-1
v8952
n1
n2
o2
n100
o5
o0
v8955
o16
o5
v8954
n2
n2
o5
o0
o2
n-1
v8954
n1
n2
o2
n100
o5
o0
v8957
o16
o5
v8956
n2
n2
o5
o0
o2
n-1
v8956
n1
n2
o2
n100
o5
o0
v8959
o16
o5
v8958
n2
n2
o5
o0
o2
n-1
v8958
n1
n2
o2
n100
o5
o0
v8961
o16
o5
v8960
n2
n2
o5
o0
o2
n-1
v8960
n1
n2
o2
n100
o5
o0
v8963
o16
o5
v8962
n2
n2
o5
o0
o2
n-1
v8962
n1
n2
o2
n100
o5
o0
v8965
o16
o5
v8964
n2
n2
o5
o0
o2
n-1
v8964
n1
n2
o2
n100
o5
o0
v8967
o16
o5
v8966
n2
n2
o5
o0
o2
n-1
v8966
n1
n2
o2
n100
o5
o0
v8969
o16
o5
v8968
n2
n2
o5
o0
o2
n-1
v8968
n1
n2
o2
n100
o5
o0
v8971
o16
o5
v8970
n2
n2
o5
o0
o2
n-1
v8970
n1
n2
o2
n100
o5
o0
v8973
o16
o5
v8972
n2
n2
o5
o0
o2
n-1
v8972
n1
n2
o2
n100
o5
o0
v8975
o16
o5
v8974
n2
n2
o5
o0
o2
n-1
v8974
n1
n2
o2
n100
o5
o0
v8977
o16
o5
v8976
n2
n2
o5
o0
o2
n-1
v8976
n1
n2
o2
n100
o5
o0
v8979
o16
o5
v8978
n2
n2
o5
o0
o2
n-1
v8978
n1
n2
o2
n100
o5
o0
v8981
o16
o5
v8980
n2
n2
o5
o0
o2
n-1
v8980
n1
n2
o2
n100
o5
o0
v8983
o16
o5
v8982
n2
n2
o5
o0
o2
n-1
v8982
n1
n2
o2
n100
o5
o0
v8985
o16
o5
v8984
n2
n2
o5
o0
o2
n-1
v8984
n1
n2
o2
n100
o5
o0
v8987
o16
o5
v8986
n2
n2
o5
o0
o2
n-1
v8986
n1
n2
o2
n100
o5
o0
v8989
o16
o5
v8988
n2
n2
o5
o0
o2
n-1
v8988
n1
n2
o2
n100
o5
o0
v8991
o16
o5
v8990
n2
n2
o5
o0
o2
n-1
v8990
n1
n2
o2
n100
o5
o0
v8993
o16
o5
v8992
n2
n2
o5
o0
o2
n-1
v8992
n1
n2
o2
n100
o5
o0
v8995
o16
o5
v8994
n2
n2
o5
o0
o2
n-1
v8994
n1
n2
o2
n100
o5
o0
v8997
o16
o5
v8996
n2
n2
o5
o0
o2
n-1
v8996
n1
n2
o2
n100
o5
o0
v8999
o16
o5
v8998
n2
n2
o5
o0
o2
n-1
v8998
n1
n2
o2
n100
o5
o0
v9001
o16
o5
v9000
n2
n2
o5
o0
o2
n-1
v9000
n1
n2
o2
n100
o5
o0
v9003
o16
o5
v9002
n2
n2
o5
o0
o2
n-1
v9002
n1
n2
o2
n100
o5
o0
v9005
o16
o5
v9004
n2
n2
o5
o0
o2
n-1
v9004
n1
n2
o2
n100
o5
o0
v9007
o16
o5
v9006
n2
n2
o5
o0
o2
n-1
v9006
n1
n2
o2
n100
o5
o0
v9009
o16
o5
v9008
n2
n2
o5
o0
o2
n-1
v9008
n1
n2
o2
n100
o5
o0
v9011
o16
o5
v9010
n2
n2
o5
o0
o2
n-1
v9010
n1
n2
o2
n100
o5
o0
v9013
o16
o5
v9012
n2
n2
o5
o0
o2
n-1
v9012
n1
n2
o2
n100
o5
o0
v9015
o16
o5
v9014
n2
n2
o5
o0
o2
n-1
v9014
n1
n2
o2
n100
o5
o0
v9017
o16
o5
v9016
n2
n2
o5
o0
o2
n-1
v9016
n1
n2
o2
n100
o5
o0
v9019
o16
o5
v9018
n2
n2
o5
o0
o2
n-1
v9018
n1
n2
o2
n100
o5
o0
v9021
o16
o5
v9020
n2
n2
o5
o0
o2
n-1
v9020
n1
n2
o2
n100
o5
o0
v9023
o16
o5
v9022
n2
n2
o5
o0
o2
n-1
v9022
n1
n2
o2
n100
o5
o0
v9025
o16
o5
v9024
n2
n2
o5
o0
o2
n-1
v9024
n1
n2
o2
n100
o5
o0
v9027
o16
o5
v9026
n2
n2
o5
o0
o2
n-1
v9026
n1
n2
o2
n100
o5
o0
v9029
o16
o5
v9028
n2
n2
o5
o0
o2
n-1
v9028
n1
n2
o2
n100
o5
o0
v9031
o16
o5
v9030
n2
n2
o5
o0
o2
n-1
v9030
n1
n2
o2
n100
o5
o0
v9033
o16
o5
v9032
n2
n2
o5
o0
o2
n-1
v9032
n1
n2
o2
n100
o5
o0
v9035
o16
o5
v9034
n2
n2
o5
o0
o2
n-1
v9034
n1
n2
o2
n100
o5
o0
v9037
o16
o5
v9036
n2
n2
o5
o0
o2
n-1
v9036
n1
n2
o2
n100
o5
o0
v9039
o16
o5
v9038
n2
n2
o5
o0
o2
n-1
v9038
n1
n2
o2
n100
o5
o0
v9041
o16
o5
v9040
n2
n2
o5
o0
o2
n-1
v9040
n1
n2
o2
n100
o5
o0
v9043
o16
o5
v9042
n2
n2
o5
o0
o2
n-1
v9042
n1
n2
o2
n100
o5
o0
v9045
o16
o5
v9044
n2
n2
o5
o0
o2
n-1
v9044
n1
n2
o2
n100
o5
o0
v9047
o16
o5
v9046
n2
n2
o5
o0
o2
n-1
v9046
n1
n2
o2
n100
o5
o0
v9049
o16
o5
v9048
n2
n2
o5
o0
o2
n-1
v9048
n1
n2
o2
n100
o5
o0
v9051
o16
o5
v9050
n2
n2
o5
o0
o2
n-1
v9050
n1
n2
o2
n100
o5
o0
v9053
o16
o5
v9052
n2
n2
o5
o0
o2
n-1
v9052
n1
n2
o2
n100
o5
o0
v9055
o16
o5
v9054
n2
n2
o5
o0
o2
n-1
v9054
n1
n2
o2
n100
o5
o0
v9057
o16
o5
v9056
n2
n2
o5
o0
o2
n-1
v9056
n1
n2
o2
n100
o5
o0
v9059
o16
o5
v9058
n2
n2
o5
o0
o2
n-1
v9058
n1
n2
o2
n100
o5
o0
v9061
o16
o5
v9060
n2
n2
o5
o0
o2
n-1
v9060
n1
n2
o2
n100
o5
o0
v9063
o16
o5
v9062
n2
n2
o5
o0
o2
n-1
v9062
n1
n2
o2
n100
o5
o0
v9065
o16
o5
v9064
n2
n2
o5
o0
o2
n-1
v9064
n1
n2
o2
n100
o5
o0
v9067
o16
o5
v9066
n2
n2
o5
o0
o2
n-1
v9066
n1
n2
o2
n100
o5
o0
v9069
o16
o5
v9068
n2
n2
o5
o0
o2
n-1
v9068
n1
n2
o2
n100
o5
o0
v9071
o16
o5
v9070
n2
n2
o5
o0
o2
n-1
v9070
n1
n2
o2
n100
o5
o0
v9073
o16
o5
v9072
n2
n2
o5
o0
o2
n-1
v9072
n1
n2
o2
n100
o5
o0
v9075
o16
o5
v9074
n2
n2
o5
o0
o2
n-1
v9074
n1
n2
o2
n100
o5
o0
v9077
o16
o5
v9076
n2
n2
o5
o0
o2
n-1
v9076
n1
n2
o2
n100
o5
o0
v9079
o16
o5
v9078
n2
n2
o5
o0
o2
n-1
v9078
n1
n2
o2
n100
o5
o0
v9081
o16
o5
v9080
n2
n2
o5
o0
o2
n-1
v9080
n1
n2
o2
n100
o5
o0
v9083
o16
o5
v9082
n2
n2
o5
o0
o2
n-1
v9082
n1
n2
o2
n100
o5
o0
v9085
o16
o5
v9084
n2
n2
o5
o0
o2
n-1
v9084
n1
n2
o2
n100
o5
o0
v9087
o16
o5
v9086
n2
n2
o5
o0
o2
n-1
v9086
n1
n2
o2
n100
o5
o0
v9089
o16
o5
v9088
n2
n2
o5
o0
o2
n-1
v9088
n1
n2
o2
n100
o5
o0
v9091
o16
o5
v9090
n2
n2
o5
o0
o2
n-1
v9090
n1
n2
o2
n100
o5
o0
v9093
o16
o5
v9092
n2
n2
o5
o0
o2
n-1
v9092
n1
n2
o2
n100
o5
o0
v9095
o16
o5
v9094
n2
n2
o5
o0
o2
n-1
v9094
n1
n2
o2
n100
o5
o0
v9097
o16
o5
v9096
n2
n2
o5
o0
o2
n-1
v9096
n1
n2
o2
n100
o5
o0
v9099
o16
o5
v9098
n2
n2
o5
o0
o2
n-1
v9098
n1
n2
o2
n100
o5
o0
v9101
o16
o5
v9100
n2
n2
o5
o0
o2
n-1
v9100
n1
n2
o2
n100
o5
o0
v9103
o16
o5
v9102
n2
n2
o5
o0
o2
n-1
v9102
n1
n2
o2
n100
o5
o0
v9105
o16
o5
v9104
n2
n2
o5
o0
o2
n-1
v9104
n1
n2
o2
n100
o5
o0
v9107
o16
o5
v9106
n2
n2
o5
o0
o2
n-1
v9106
n1
n2
o2
n100
o5
o0
v9109
o16
o5
v9108
n2
n2
o5
o0
o2
n-1
v9108
n1
n2
o2
n100
o5
o0
v9111
o16
o5
v9110
n2
n2
o5
o0
o2
n-1
v9110
n1
n2
o2
n100
o5
o0
v9113
o16
o5
v9112
n2
n2
o5
o0
o2
n-1
v9112
n1
n2
o2
n100
o5
o0
v9115
o16
o5
v9114
n2
n2
o5
o0
o2
n-1
v9114
n1
n2
o2
n100
o5
o0
v9117
o16
o5
v9116
n2
n2
o5
o0
o2
n-1
v9116
n1
n2
o2
n100
o5
o0
v9119
o16
o5
v9118
n2
n2
o5
o0
o2
n-1
v9118
n1
n2
o2
n100
o5
o0
v9121
o16
o5
v9120
n2
n2
o5
o0
o2
n-1
v9120
n1
n2
o2
n100
o5
o0
v9123
o16
o5
v9122
n2
n2
o5
o0
o2
n-1
v9122
n1
n2
o2
n100
o5
o0
v9125
o16
o5
v9124
n2
n2
o5
o0
o2
n-1
v9124
n1
n2
o2
n100
o5
o0
v9127
o16
o5
v9126
n2
n2
o5
o0
o2
n-1
v9126
n1
n2
o2
n100
o5
o0
v9129
o16
o5
v9128
n2
n2
o5
o0
o2
n-1
v9128
n1
n2
o2
n100
o5
o0
v9131
o16
o5
v9130
n2
n2
o5
o0
o2
n-1
v9130
n1
n2
o2
n100
o5
o0
v9133
o16
o5
v9132
n2
n2
o5
o0
o2
n-1
v9132
n1
n2
o2
n100
o5
o0
v9135
o16
o5
v9134
n2
n2
o5
o0
o2
n-1
v9134
n1
n2
o2
n100
o5
o0
v9137
o16
o5
v9136
n2
n2
o5
o0
o2
n-1
v9136
n1
n2
o2
n100
o5
o0
v9139
o16
o5
v9138
n2
n2
o5
o0
o2
n-1
v9138
n1
n2
o2
n100
o5
o0
v9141
o16
o5
v9140
n2
n2
o5
o0
o2
n-1
v9140
n1
n2
o2
n100
o5
o0
v9143
o16
o5
v9142
n2
n2
o5
o0
o2
n-1
v9142
n1
n2
o2
n100
o5
o0
v9145
o16
o5
v9144
n2
n2
o5
o0
o2
n-1
v9144
n1
n2
o2
n100
o5
o0
v9147
o16
o5
v9146
n2
n2
o5
o0
o2
n-1
v9146
n1
n2
o2
n100
o5
o0
v9149
o16
o5
v9148
n2
n2
o5
o0
o2
n-1
v9148
n1
n2
o2
n100
o5
o0
v9151
o16
o5
v9150
n2
n2
o5
o0
o2
n-1
v9150
n1
n2
o2
n100
o5
o0
v9153
o16
o5
v9152
n2
n2
o5
o0
o2
n-1
v9152
n1
n2
o2
n100
o5
o0
v9155
o16
o5
v9154
n2
n2
o5
o0
o2
n-1
v9154
n1
n2
o2
n100
o5
o0
v9157
o16
o5
v9156
n2
n2
o5
o0
o2
n-1
v9156
n1
n2
o2
n100
o5
o0
v9159
o16
o5
v9158
n2
n2
o5
o0
o2
n-1
v9158
n1
n2
o2
n100
o5
o0
v9161
o16
o5
v9160
n2
n2
o5
o0
o2
n-1
v9160
n1
n2
o2
n100
o5
o0
v9163
o16
o5
v9162
n2
n2
o5
o0
o2
n-1
v9162
n1
n2
o2
n100
o5
o0
v9165
o16
o5
v9164
n2
n2
o5
o0
o2
n-1
v9164
n1
n2
o2
n100
o5
o0
v9167
o16
o5
v9166
n2
n2
o5
o0
o2
n-1
v9166
n1
n2
o2
n100
o5
o0
v9169
o16
o5
v9168
n2
n2
o5
o0
o2
n-1
v9168
n1
n2
o2
n100
o5
o0
v9171
o16
o5
v9170
n2
n2
o5
o0
o2
n-1
v9170
n1
n2
o2
n100
o5
o0
v9173
o16
o5
v9172
n2
n2
o5
o0
o2
n-1
v9172
n1
n2
o2
n100
o5
o0
v9175
o16
o5
v9174
n2
n2
o5
o0
o2
n-1
v9174
n1
n2
o2
n100
o5
o0
v9177
o16
o5
v9176
n2
n2
o5
o0
o2
n-1
v9176
n1
n2
o2
n100
o5
o0
v9179
o16
o5
v9178
n2
n2
o5
o0
o2
n-1
v9178
n1
n2
o2
n100
o5
o0
v9181
o16
o5
v9180
n2
n2
o5
o0
o2
n-1
v9180
n1
n2
o2
n100
o5
o0
v9183
o16
o5
v9182
n2
n2
o5
o0
o2
n-1
v9182
n1
n2
o2
n100
o5
o0
v9185
o16
o5
v9184
n2
n2
o5
o0
o2
n-1
v9184
n1
n2
o2
n100
o5
o0
v9187
o16
o5
v9186
n2
n2
o5
o0
o2
n-1
v9186
n1
n2
o2
n100
o5
o0
v9189
o16
o5
v9188
n2
n2
o5
o0
o2
n-1
v9188
n1
n2
o2
n100
o5
o0
v9191
o16
o5
v9190
n2
n2
o5
o0
o2
n-1
v9190
n1
n2
o2
n100
o5
o0
v9193
o16
o5
v9192
n2
n2
o5
o0
o2
n-1
v9192
n1
n2
o2
n100
o5
o0
v9195
o16
o5
v9194
n2
n2
o5
o0
o2
n-1
v9194
n1
n2
o2
n100
o5
o0
v9197
o16
o5
v9196
n2
n2
o5
o0
o2
n-1
v9196
n1
n2
o2
n100
o5
o0
v9199
o16
o5
v9198
n2
n2
o5
o0
o2
n-1
v9198
n1
n2
o2
n100
o5
o0
v9201
o16
o5
v9200
n2
n2
o5
o0
o2
n-1
v9200
n1
n2
o2
n100
o5
o0
v9203
o16
o5
v9202
n2
n2
o5
o0
o2
n-1
v9202
n1
n2
o2
n100
o5
o0
v9205
o16
o5
v9204
n2
n2
o5
o0
o2
n-1
v9204
n1
n2
o2
n100
o5
o0
v9207
o16
o5
v9206
n2
n2
o5
o0
o2
n-1
v9206
n1
n2
o2
n100
o5
o0
v9209
o16
o5
v9208
n2
n2
o5
o0
o2
n-1
v9208
n1
n2
o2
n100
o5
o0
v9211
o16
o5
v9210
n2
n2
o5
o0
o2
n-1
v9210
n1
n2
o2
n100
o5
o0
v9213
o16
o5
v9212
n2
n2
o5
o0
o2
n-1
v9212
n1
n2
o2
n100
o5
o0
v9215
o16
o5
v9214
n2
n2
o5
o0
o2
n-1
v9214
n1
n2
o2
n100
o5
o0
v9217
o16
o5
v9216
n2
n2
o5
o0
o2
n-1
v9216
n1
n2
o2
n100
o5
o0
v9219
o16
o5
v9218
n2
n2
o5
o0
o2
n-1
v9218
n1
n2
o2
n100
o5
o0
v9221
o16
o5
v9220
n2
n2
o5
o0
o2
n-1
v9220
n1
n2
o2
n100
o5
o0
v9223
o16
o5
v9222
n2
n2
o5
o0
o2
n-1
v9222
n1
n2
o2
n100
o5
o0
v9225
o16
o5
v9224
n2
n2
o5
o0
o2
n-1
v9224
n1
n2
o2
n100
o5
o0
v9227
o16
o5
v9226
n2
n2
o5
o0
o2
n-1
v9226
n1
n2
o2
n100
o5
o0
v9229
o16
o5
v9228
n2
n2
o5
o0
o2
n-1
v9228
n1
n2
o2
n100
o5
o0
v9231
o16
o5
v9230
n2
n2
o5
o0
o2
n-1
v9230
n1
n2
o2
n100
o5
o0
v9233
o16
o5
v9232
n2
n2
o5
o0
o2
n-1
v9232
n1
n2
o2
n100
o5
o0
v9235
o16
o5
v9234
n2
n2
o5
o0
o2
n-1
v9234
n1
n2
o2
n100
o5
o0
v9237
o16
o5
v9236
n2
n2
o5
o0
o2
n-1
v9236
n1
n2
o2
n100
o5
o0
v9239
o16
o5
v9238
n2
n2
o5
o0
o2
n-1
v9238
n1
n2
o2
n100
o5
o0
v9241
o16
o5
v9240
n2
n2
o5
o0
o2
n-1
v9240
n1
n2
o2
n100
o5
o0
v9243
o16
o5
v9242
n2
n2
o5
o0
o2
n-1
v9242
n1
n2
o2
n100
o5
o0
v9245
o16
o5
v9244
n2
n2
o5
o0
o2
n-1
v9244
n1
n2
o2
n100
o5
o0
v9247
o16
o5
v9246
n2
n2
o5
o0
o2
n-1
v9246
n1
n2
o2
n100
o5
o0
v9249
o16
o5
v9248
n2
n2
o5
o0
o2
n-1
v9248
n1
n2
o2
n100
o5
o0
v9251
o16
o5
v9250
n2
n2
o5
o0
o2
n-1
v9250
n1
n2
o2
n100
o5
o0
v9253
o16
o5
v9252
n2
n2
o5
o0
o2
n-1
v9252
n1
n2
o2
n100
o5
o0
v9255
o16
o5
v9254
n2
n2
o5
o0
o2
n-1
v9254
n1
n2
o2
n100
o5
o0
v9257
o16
o5
v9256
n2
n2
o5
o0
o2
n-1
v9256
n1
n2
o2
n100
o5
o0
v9259
o16
o5
v9258
n2
n2
o5
o0
o2
n-1
v9258
n1
n2
o2
n100
o5
o0
v9261
o16
o5
v9260
n2
n2
o5
o0
o2
n-1
v9260
n1
n2
o2
n100
o5
o0
v9263
o16
o5
v9262
n2
n2
o5
o0
o2
n-1
v9262
n1
n2
o2
n100
o5
o0
v9265
o16
o5
v9264
n2
n2
o5
o0
o2
n-1
v9264
n1
n2
o2
n100
o5
o0
v9267
o16
o5
v9266
n2
n2
o5
o0
o2
n-1
v9266
n1
n2
o2
n100
o5
o0
v9269
o16
o5
v9268
n2
n2
o5
o0
o2
n-1
v9268
n1
n2
o2
n100
o5
o0
v9271
o16
o5
v9270
n2
n2
o5
o0
o2
n-1
v9270
n1
n2
o2
n100
o5
o0
v9273
o16
o5
v9272
n2
n2
o5
o0
o2
n-1
v9272
n1
n2
o2
n100
o5
o0
v9275
o16
o5
v9274
n2
n2
o5
o0
o2
n-1
v9274
n1
n2
o2
n100
o5
o0
v9277
o16
o5
v9276
n2
n2
o5
o0
o2
n-1
v9276
n1
n2
o2
n100
o5
o0
v9279
o16
o5
v9278
n2
n2
o5
o0
o2
n-1
v9278
n1
n2
o2
n100
o5
o0
v9281
o16
o5
v9280
n2
n2
o5
o0
o2
n-1
v9280
n1
n2
o2
n100
o5
o0
v9283
o16
o5
v9282
n2
n2
o5
o0
o2
n-1
v9282
n1
n2
o2
n100
o5
o0
v9285
o16
o5
v9284
n2
n2
o5
o0
o2
n-1
v9284
n1
n2
o2
n100
o5
o0
v9287
o16
o5
v9286
n2
n2
o5
o0
o2
n-1
v9286
n1
n2
o2
n100
o5
o0
v9289
o16
o5
v9288
n2
n2
o5
o0
o2
n-1
v9288
n1
n2
o2
n100
o5
o0
v9291
o16
o5
v9290
n2
n2
o5
o0
o2
n-1
v9290
n1
n2
o2
n100
o5
o0
v9293
o16
o5
v9292
n2
n2
o5
o0
o2
n-1
v9292
n1
n2
o2
n100
o5
o0
v9295
o16
o5
v9294
n2
n2
o5
o0
o2
n-1
v9294
n1
n2
o2
n100
o5
o0
v9297
o16
o5
v9296
n2
n2
o5
o0
o2
n-1
v9296
n1
n2
o2
n100
o5
o0
v9299
o16
o5
v9298
n2
n2
o5
o0
o2
n-1
v9298
n1
n2
o2
n100
o5
o0
v9301
o16
o5
v9300
n2
n2
o5
o0
o2
n-1
v9300
n1
n2
o2
n100
o5
o0
v9303
o16
o5
v9302
n2
n2
o5
o0
o2
n-1
v9302
n1
n2
o2
n100
o5
o0
v9305
o16
o5
v9304
n2
n2
o5
o0
o2
n-1
v9304
n1
n2
o2
n100
o5
o0
v9307
o16
o5
v9306
n2
n2
o5
o0
o2
n-1
v9306
n1
n2
o2
n100
o5
o0
v9309
o16
o5
v9308
n2
n2
o5
o0
o2
n-1
v9308
n1
n2
o2
n100
o5
o0
v9311
o16
o5
v9310
n2
n2
o5
o0
o2
n-1
v9310
n1
n2
o2
n100
o5
o0
v9313
o16
o5
v9312
n2
n2
o5
o0
o2
n-1
v9312
n1
n2
o2
n100
o5
o0
v9315
o16
o5
v9314
n2
n2
o5
o0
o2
n-1
v9314
n1
n2
o2
n100
o5
o0
v9317
o16
o5
v9316
n2
n2
o5
o0
o2
n-1
v9316
n1
n2
o2
n100
o5
o0
v9319
o16
o5
v9318
n2
n2
o5
o0
o2
n-1
v9318
n1
n2
o2
n100
o5
o0
v9321
o16
o5
v9320
n2
n2
o5
o0
o2
n-1
v9320
n1
n2
o2
n100
o5
o0
v9323
o16
o5
v9322
n2
n2
o5
o0
o2
n-1
v9322
n1
n2
o2
n100
o5
o0
v9325
o16
o5
v9324
n2
n2
o5
o0
o2
n-1
v9324
n1
n2
o2
n100
o5
o0
v9327
o16
o5
v9326
n2
n2
o5
o0
o2
n-1
v9326
n1
n2
o2
n100
o5
o0
v9329
o16
o5
v9328
n2
n2
o5
o0
o2
n-1
v9328
n1
n2
o2
n100
o5
o0
v9331
o16
o5
v9330
n2
n2
o5
o0
o2
n-1
v9330
n1
n2
o2
n100
o5
o0
v9333
o16
o5
v9332
n2
n2
o5
o0
o2
n-1
v9332
n1
n2
o2
n100
o5
o0
v9335
o16
o5
v9334
n2
n2
o5
o0
o2
n-1
v9334
n1
n2
o2
n100
o5
o0
v9337
o16
o5
v9336
n2
n2
o5
o0
o2
n-1
v9336
n1
n2
o2
n100
o5
o0
v9339
o16
o5
v9338
n2
n2
o5
o0
o2
n-1
v9338
n1
n2
o2
n100
o5
o0
v9341
o16
o5
v9340
n2
n2
o5
o0
o2
n-1
v9340
n1
n2
o2
n100
o5
o0
v9343
o16
o5
v9342
n2
n2
o5
o0
o2
n-1
v9342
n1
n2
o2
n100
o5
o0
v9345
o16
o5
v9344
n2
n2
o5
o0
o2
n-1
v9344
n1
n2
o2
n100
o5
o0
v9347
o16
o5
v9346
n2
n2
o5
o0
o2
n-1
v9346
n1
n2
o2
n100
o5
o0
v9349
o16
o5
v9348
n2
n2
o5
o0
o2
n-1
v9348
n1
n2
o2
n100
o5
o0
v9351
o16
o5
v9350
n2
n2
o5
o0
o2
n-1
v9350
n1
n2
o2
n100
o5
o0
v9353
o16
o5
v9352
n2
n2
o5
o0
o2
n-1
v9352
n1
n2
o2
n100
o5
o0
v9355
o16
o5
v9354
n2
n2
o5
o0
o2
n-1
v9354
n1
n2
o2
n100
o5
o0
v9357
o16
o5
v9356
n2
n2
o5
o0
o2
n-1
v9356
n1
n2
o2
n100
o5
o0
v9359
o16
o5
v9358
n2
n2
o5
o0
o2
n-1
v9358
n1
n2
o2
n100
o5
o0
v9361
o16
o5
v9360
n2
n2
o5
o0
o2
n-1
v9360
n1
n2
o2
n100
o5
o0
v9363
o16
o5
v9362
n2
n2
o5
o0
o2
n-1
v9362
n1
n2
o2
n100
o5
o0
v9365
o16
o5
v9364
n2
n2
o5
o0
o2
n-1
v9364
n1
n2
o2
n100
o5
o0
v9367
o16
o5
v9366
n2
n2
o5
o0
o2
n-1
v9366
n1
n2
o2
n100
o5
o0
v9369
o16
o5
v9368
n2
n2
o5
o0
o2
n-1
v9368
n1
n2
o2
n100
o5
o0
v9371
o16
o5
v9370
n2
n2
o5
o0
o2
n-1
v9370
n1
n2
o2
n100
o5
o0
v9373
o16
o5
v9372
n2
n2
o5
o0
o2
n-1
v9372
n1
n2
o2
n100
o5
o0
v9375
o16
o5
v9374
n2
n2
o5
o0
o2
n-1
v9374
n1
n2
o2
n100
o5
o0
v9377
o16
o5
v9376
n2
n2
o5
o0
o2
n-1
v9376
n1
n2
o2
n100
o5
o0
v9379
o16
o5
v9378
n2
n2
o5
o0
o2
n-1
v9378
n1
n2
o2
n100
o5
o0
v9381
o16
o5
v9380
n2
n2
o5
o0
o2
n-1
v9380
n1
n2
o2
n100
o5
o0
v9383
o16
o5
v9382
n2
n2
o5
o0
o2
n-1
v9382
n1
n2
o2
n100
o5
o0
v9385
o16
o5
v9384
n2
n2
o5
o0
o2
n-1
v9384
n1
n2
o2
n100
o5
o0
v9387
o16
o5
v9386
n2
n2
o5
o0
o2
n-1
v9386
n1
n2
o2
n100
o5
o0
v9389
o16
o5
v9388
n2
n2
o5
o0
o2
n-1
v9388
n1
n2
o2
n100
o5
o0
v9391
o16
o5
v9390
n2
n2
o5
o0
o2
n-1
v9390
n1
n2
o2
n100
o5
o0
v9393
o16
o5
v9392
n2
n2
o5
o0
o2
n-1
v9392
n1
n2
o2
n100
o5
o0
v9395
o16
o5
v9394
n2
n2
o5
o0
o2
n-1
v9394
n1
n2
o2
n100
o5
o0
v9397
o16
o5
v9396
n2
n2
o5
o0
o2
n-1
v9396
n1
n2
o2
n100
o5
o0
v9399
o16
o5
v9398
n2
n2
o5
o0
o2
n-1
v9398
n1
n2
o2
n100
o5
o0
v9401
o16
o5
v9400
n2
n2
o5
o0
o2
n-1
v9400
n1
n2
o2
n100
o5
o0
v9403
o16
o5
v9402
n2
n2
o5
o0
o2
n-1
v9402
n1
n2
o2
n100
o5
o0
v9405
o16
o5
v9404
n2
n2
o5
o0
o2
n-1
v9404
n1
n2
o2
n100
o5
o0
v9407
o16
o5
v9406
n2
n2
o5
o0
o2
n-1
v9406
n1
n2
o2
n100
o5
o0
v9409
o16
o5
v9408
n2
n2
o5
o0
o2
n-1
v9408
n1
n2
o2
n100
o5
o0
v9411
o16
o5
v9410
n2
n2
o5
o0
o2
n-1
v9410
n1
n2
o2
n100
o5
o0
v9413
o16
o5
v9412
n2
n2
o5
o0
o2
n-1
v9412
n1
n2
o2
n100
o5
o0
v9415
o16
o5
v9414
n2
n2
o5
o0
o2
n-1
v9414
n1
n2
o2
n100
o5
o0
v9417
o16
o5
v9416
n2
n2
o5
o0
o2
n-1
v9416
n1
n2
o2
n100
o5
o0
v9419
o16
o5
v9418
n2
n2
o5
o0
o2
n-1
v9418
n1
n2
o2
n100
o5
o0
v9421
o16
o5
v9420
n2
n2
o5
o0
o2
n-1
v9420
n1
n2
o2
n100
o5
o0
v9423
o16
o5
v9422
n2
n2
o5
o0
o2
n-1
v9422
n1
n2
o2
n100
o5
o0
v9425
o16
o5
v9424
n2
n2
o5
o0
o2
n-1
v9424
n1
n2
o2
n100
o5
o0
v9427
o16
o5
v9426
n2
n2
o5
o0
o2
n-1
v9426
n1
n2
o2
n100
o5
o0
v9429
o16
o5
v9428
n2
n2
o5
o0
o2
n-1
v9428
n1
n2
o2
n100
o5
o0
v9431
o16
o5
v9430
n2
n2
o5
o0
o2
n-1
v9430
n1
n2
o2
n100
o5
o0
v9433
o16
o5
v9432
n2
n2
o5
o0
o2
n-1
v9432
n1
n2
o2
n100
o5
o0
v9435
o16
o5
v9434
n2
n2
o5
o0
o2
n-1
v9434
n1
n2
o2
n100
o5
o0
v9437
o16
o5
v9436
n2
n2
o5
o0
o2
n-1
v9436
n1
n2
o2
n100
o5
o0
v9439
o16
o5
v9438
n2
n2
o5
o0
o2
n-1
v9438
n1
n2
o2
n100
o5
o0
v9441
o16
o5
v9440
n2
n2
o5
o0
o2
n-1
v9440
n1
n2
o2
n100
o5
o0
v9443
o16
o5
v9442
n2
n2
o5
o0
o2
n-1
v9442
n1
n2
o2
n100
o5
o0
v9445
o16
o5
v9444
n2
n2
o5
o0
o2
n-1
v9444
n1
n2
o2
n100
o5
o0
v9447
o16
o5
v9446
n2
n2
o5
o0
o2
n-1
v9446
n1
n2
o2
n100
o5
o0
v9449
o16
o5
v9448
n2
n2
o5
o0
o2
n-1
v9448
n1
n2
o2
n100
o5
o0
v9451
o16
o5
v9450
n2
n2
o5
o0
o2
n-1
v9450
n1
n2
o2
n100
o5
o0
v9453
o16
o5
v9452
n2
n2
o5
o0
o2
n-1
v9452
n1
n2
o2
n100
o5
o0
v9455
o16
o5
v9454
n2
n2
o5
o0
o2
n-1
v9454
n1
n2
o2
n100
o5
o0
v9457
o16
o5
v9456
n2
n2
o5
o0
o2
n-1
v9456
n1
n2
o2
n100
o5
o0
v9459
o16
o5
v9458
n2
n2
o5
o0
o2
n-1
v9458
n1
n2
o2
n100
o5
o0
v9461
o16
o5
v9460
n2
n2
o5
o0
o2
n-1
v9460
n1
n2
o2
n100
o5
o0
v9463
o16
o5
v9462
n2
n2
o5
o0
o2
n-1
v9462
n1
n2
o2
n100
o5
o0
v9465
o16
o5
v9464
n2
n2
o5
o0
o2
n-1
v9464
n1
n2
o2
n100
o5
o0
v9467
o16
o5
v9466
n2
n2
o5
o0
o2
n-1
v9466
n1
n2
o2
n100
o5
o0
v9469
o16
o5
v9468
n2
n2
o5
o0
o2
n-1
v9468
n1
n2
o2
n100
o5
o0
v9471
o16
o5
v9470
n2
n2
o5
o0
o2
n-1
v9470
n1
n2
o2
n100
o5
o0
v9473
o16
o5
v9472
n2
n2
o5
o0
o2
n-1
v9472
n1
n2
o2
n100
o5
o0
v9475
o16
o5
v9474
n2
n2
o5
o0
o2
n-1
v9474
n1
n2
o2
n100
o5
o0
v9477
o16
o5
v9476
n2
n2
o5
o0
o2
n-1
v9476
n1
n2
o2
n100
o5
o0
v9479
o16
o5
v9478
n2
n2
o5
o0
o2
n-1
v9478
n1
n2
o2
n100
o5
o0
v9481
o16
o5
v9480
n2
n2
o5
o0
o2
n-1
v9480
n1
n2
o2
n100
o5
o0
v9483
o16
o5
v9482
n2
n2
o5
o0
o2
n-1
v9482
n1
n2
o2
n100
o5
o0
v9485
o16
o5
v9484
n2
n2
o5
o0
o2
n-1
v9484
n1
n2
o2
n100
o5
o0
v9487
o16
o5
v9486
n2
n2
o5
o0
o2
n-1
v9486
n1
n2
o2
n100
o5
o0
v9489
o16
o5
v9488
n2
n2
o5
o0
o2
n-1
v9488
n1
n2
o2
n100
o5
o0
v9491
o16
o5
v9490
n2
n2
o5
o0
o2
n-1
v9490
n1
n2
o2
n100
o5
o0
v9493
o16
o5
v9492
n2
n2
o5
o0
o2
n-1
v9492
n1
n2
o2
n100
o5
o0
v9495
o16
o5
v9494
n2
n2
o5
o0
o2
n-1
v9494
n1
n2
o2
n100
o5
o0
v9497
o16
o5
v9496
n2
n2
o5
o0
o2
n-1
v9496
n1
n2
o2
n100
o5
o0
v9499
o16
o5
v9498
n2
n2
o5
o0
o2
n-1
v9498
n1
n2
o2
n100
o5
o0
v9501
o16
o5
v9500
n2
n2
o5
o0
o2
n-1
v9500
n1
n2
o2
n100
o5
o0
v9503
o16
o5
v9502
n2
n2
o5
o0
o2
n-1
v9502
n1
n2
o2
n100
o5
o0
v9505
o16
o5
v9504
n2
n2
o5
o0
o2
n-1
v9504
n1
n2
o2
n100
o5
o0
v9507
o16
o5
v9506
n2
n2
o5
o0
o2
n-1
v9506
n1
n2
o2
n100
o5
o0
v9509
o16
o5
v9508
n2
n2
o5
o0
o2
n-1
v9508
n1
n2
o2
n100
o5
o0
v9511
o16
o5
v9510
n2
n2
o5
o0
o2
n-1
v9510
n1
n2
o2
n100
o5
o0
v9513
o16
o5
v9512
n2
n2
o5
o0
o2
n-1
v9512
n1
n2
o2
n100
o5
o0
v9515
o16
o5
v9514
n2
n2
o5
o0
o2
n-1
v9514
n1
n2
o2
n100
o5
o0
v9517
o16
o5
v9516
n2
n2
o5
o0
o2
n-1
v9516
n1
n2
o2
n100
o5
o0
v9519
o16
o5
v9518
n2
n2
o5
o0
o2
n-1
v9518
n1
n2
o2
n100
o5
o0
v9521
o16
o5
v9520
n2
n2
o5
o0
o2
n-1
v9520
n1
n2
o2
n100
o5
o0
v9523
o16
o5
v9522
n2
n2
o5
o0
o2
n-1
v9522
n1
n2
o2
n100
o5
o0
v9525
o16
o5
v9524
n2
n2
o5
o0
o2
n-1
v9524
n1
n2
o2
n100
o5
o0
v9527
o16
o5
v9526
n2
n2
o5
o0
o2
n-1
v9526
n1
n2
o2
n100
o5
o0
v9529
o16
o5
v9528
n2
n2
o5
o0
o2
n-1
v9528
n1
n2
o2
n100
o5
o0
v9531
o16
o5
v9530
n2
n2
o5
o0
o2
n-1
v9530
n1
n2
o2
n100
o5
o0
v9533
o16
o5
v9532
n2
n2
o5
o0
o2
n-1
v9532
n1
n2
o2
n100
o5
o0
v9535
o16
o5
v9534
n2
n2
o5
o0
o2
n-1
v9534
n1
n2
o2
n100
o5
o0
v9537
o16
o5
v9536
n2
n2
o5
o0
o2
n-1
v9536
n1
n2
o2
n100
o5
o0
v9539
o16
o5
v9538
n2
n2
o5
o0
o2
n-1
v9538
n1
n2
o2
n100
o5
o0
v9541
o16
o5
v9540
n2
n2
o5
o0
o2
n-1
v9540
n1
n2
o2
n100
o5
o0
v9543
o16
o5
v9542
n2
n2
o5
o0
o2
n-1
v9542
n1
n2
o2
n100
o5
o0
v9545
o16
o5
v9544
n2
n2
o5
o0
o2
n-1
v9544
n1
n2
o2
n100
o5
o0
v9547
o16
o5
v9546
n2
n2
o5
o0
o2
n-1
v9546
n1
n2
o2
n100
o5
o0
v9549
o16
o5
v9548
n2
n2
o5
o0
o2
n-1
v9548
n1
n2
o2
n100
o5
o0
v9551
o16
o5
v9550
n2
n2
o5
o0
o2
n-1
v9550
n1
n2
o2
n100
o5
o0
v9553
o16
o5
v9552
n2
n2
o5
o0
o2
n-1
v9552
n1
n2
o2
n100
o5
o0
v9555
o16
o5
v9554
n2
n2
o5
o0
o2
n-1
v9554
n1
n2
o2
n100
o5
o0
v9557
o16
o5
v9556
n2
n2
o5
o0
o2
n-1
v9556
n1
n2
o2
n100
o5
o0
v9559
o16
o5
v9558
n2
n2
o5
o0
o2
n-1
v9558
n1
n2
o2
n100
o5
o0
v9561
o16
o5
v9560
n2
n2
o5
o0
o2
n-1
v9560
n1
n2
o2
n100
o5
o0
v9563
o16
o5
v9562
n2
n2
o5
o0
o2
n-1
v9562
n1
n2
o2
n100
o5
o0
v9565
o16
o5
v9564
n2
n2
o5
o0
o2
n-1
v9564
n1
n2
o2
n100
o5
o0
v9567
o16
o5
v9566
n2
n2
o5
o0
o2
n-1
v9566
n1
n2
o2
n100
o5
o0
v9569
o16
o5
v9568
n2
n2
o5
o0
o2
n-1
v9568
n1
n2
o2
n100
o5
o0
v9571
o16
o5
v9570
n2
n2
o5
o0
o2
n-1
v9570
n1
n2
o2
n100
o5
o0
v9573
o16
o5
v9572
n2
n2
o5
o0
o2
n-1
v9572
n1
n2
o2
n100
o5
o0
v9575
o16
o5
v9574
n2
n2
o5
o0
o2
n-1
v9574
n1
n2
o2
n100
o5
o0
v9577
o16
o5
v9576
n2
n2
o5
o0
o2
n-1
v9576
n1
n2
o2
n100
o5
o0
v9579
o16
o5
v9578
n2
n2
o5
o0
o2
n-1
v9578
n1
n2
o2
n100
o5
o0
v9581
o16
o5
v9580
n2
n2
o5
o0
o2
n-1
v9580
n1
n2
o2
n100
o5
o0
v9583
o16
o5
v9582
n2
n2
o5
o0
o2
n-1
v9582
n1
n2
o2
n100
o5
o0
v9585
o16
o5
v9584
n2
n2
o5
o0
o2
n-1
v9584
n1
n2
o2
n100
o5
o0
v9587
o16
o5
v9586
n2
n2
o5
o0
o2
n-1
v9586
n1
n2
o2
n100
o5
o0
v9589
o16
o5
v9588
n2
n2
o5
o0
o2
n-1
v9588
n1
n2
o2
n100
o5
o0
v9591
o16
o5
v9590
n2
n2
o5
o0
o2
n-1
v9590
n1
n2
o2
n100
o5
o0
v9593
o16
o5
v9592
n2
n2
o5
o0
o2
n-1
v9592
n1
n2
o2
n100
o5
o0
v9595
o16
o5
v9594
n2
n2
o5
o0
o2
n-1
v9594
n1
n2
o2
n100
o5
o0
v9597
o16
o5
v9596
n2
n2
o5
o0
o2
n-1
v9596
n1
n2
o2
n100
o5
o0
v9599
o16
o5
v9598
n2
n2
o5
o0
o2
n-1
v9598
n1
n2
o2
n100
o5
o0
v9601
o16
o5
v9600
n2
n2
o5
o0
o2
n-1
v9600
n1
n2
o2
n100
o5
o0
v9603
o16
o5
v9602
n2
n2
o5
o0
o2
n-1
v9602
n1
n2
o2
n100
o5
o0
v9605
o16
o5
v9604
n2
n2
o5
o0
o2
n-1
v9604
n1
n2
o2
n100
o5
o0
v9607
o16
o5
v9606
n2
n2
o5
o0
o2
n-1
v9606
n1
n2
o2
n100
o5
o0
v9609
o16
o5
v9608
n2
n2
o5
o0
o2
n-1
v9608
n1
n2
o2
n100
o5
o0
v9611
o16
o5
v9610
n2
n2
o5
o0
o2
n-1
v9610
n1
n2
o2
n100
o5
o0
v9613
o16
o5
v9612
n2
n2
o5
o0
o2
n-1
v9612
n1
n2
o2
n100
o5
o0
v9615
o16
o5
v9614
n2
n2
o5
o0
o2
n-1
v9614
n1
n2
o2
n100
o5
o0
v9617
o16
o5
v9616
n2
n2
o5
o0
o2
n-1
v9616
n1
n2
o2
n100
o5
o0
v9619
o16
o5
v9618
n2
n2
o5
o0
o2
n-1
v9618
n1
n2
o2
n100
o5
o0
v9621
o16
o5
v9620
n2
n2
o5
o0
o2
n-1
v9620
n1
n2
o2
n100
o5
o0
v9623
o16
o5
v9622
n2
n2
o5
o0
o2
n-1
v9622
n1
n2
o2
n100
o5
o0
v9625
o16
o5
v9624
n2
n2
o5
o0
o2
n-1
v9624
n1
n2
o2
n100
o5
o0
v9627
o16
o5
v9626
n2
n2
o5
o0
o2
n-1
v9626
n1
n2
o2
n100
o5
o0
v9629
o16
o5
v9628
n2
n2
o5
o0
o2
n-1
v9628
n1
n2
o2
n100
o5
o0
v9631
o16
o5
v9630
n2
n2
o5
o0
o2
n-1
v9630
n1
n2
o2
n100
o5
o0
v9633
o16
o5
v9632
n2
n2
o5
o0
o2
n-1
v9632
n1
n2
o2
n100
o5
o0
v9635
o16
o5
v9634
n2
n2
o5
o0
o2
n-1
v9634
n1
n2
o2
n100
o5
o0
v9637
o16
o5
v9636
n2
n2
o5
o0
o2
n-1
v9636
n1
n2
o2
n100
o5
o0
v9639
o16
o5
v9638
n2
n2
o5
o0
o2
n-1
v9638
n1
n2
o2
n100
o5
o0
v9641
o16
o5
v9640
n2
n2
o5
o0
o2
n-1
v9640
n1
n2
o2
n100
o5
o0
v9643
o16
o5
v9642
n2
n2
o5
o0
o2
n-1
v9642
n1
n2
o2
n100
o5
o0
v9645
o16
o5
v9644
n2
n2
o5
o0
o2
n-1
v9644
n1
n2
o2
n100
o5
o0
v9647
o16
o5
v9646
n2
n2
o5
o0
o2
n-1
v9646
n1
n2
o2
n100
o5
o0
v9649
o16
o5
v9648
n2
n2
o5
o0
o2
n-1
v9648
n1
n2
o2
n100
o5
o0
v9651
o16
o5
v9650
n2
n2
o5
o0
o2
n-1
v9650
n1
n2
o2
n100
o5
o0
v9653
o16
o5
v9652
n2
n2
o5
o0
o2
n-1
v9652
n1
n2
o2
n100
o5
o0
v9655
o16
o5
v9654
n2
n2
o5
o0
o2
n-1
v9654
n1
n2
o2
n100
o5
o0
v9657
o16
o5
v9656
n2
n2
o5
o0
o2
n-1
v9656
n1
n2
o2
n100
o5
o0
v9659
o16
o5
v9658
n2
n2
o5
o0
o2
n-1
v9658
n1
n2
o2
n100
o5
o0
v9661
o16
o5
v9660
n2
n2
o5
o0
o2
n-1
v9660
n1
n2
o2
n100
o5
o0
v9663
o16
o5
v9662
n2
n2
o5
o0
o2
n-1
v9662
n1
n2
o2
n100
o5
o0
v9665
o16
o5
v9664
n2
n2
o5
o0
o2
n-1
v9664
n1
n2
o2
n100
o5
o0
v9667
o16
o5
v9666
n2
n2
o5
o0
o2
n-1
v9666
n1
n2
o2
n100
o5
o0
v9669
o16
o5
v9668
n2
n2
o5
o0
o2
n-1
v9668
n1
n2
o2
n100
o5
o0
v9671
o16
o5
v9670
n2
n2
o5
o0
o2
n-1
v9670
n1
n2
o2
n100
o5
o0
v9673
o16
o5
v9672
n2
n2
o5
o0
o2
n-1
v9672
n1
n2
o2
n100
o5
o0
v9675
o16
o5
v9674
n2
n2
o5
o0
o2
n-1
v9674
n1
n2
o2
n100
o5
o0
v9677
o16
o5
v9676
n2
n2
o5
o0
o2
n-1
v9676
n1
n2
o2
n100
o5
o0
v9679
o16
o5
v9678
n2
n2
o5
o0
o2
n-1
v9678
n1
n2
o2
n100
o5
o0
v9681
o16
o5
v9680
n2
n2
o5
o0
o2
n-1
v9680
n1
n2
o2
n100
o5
o0
v9683
o16
o5
v9682
n2
n2
o5
o0
o2
n-1
v9682
n1
n2
o2
n100
o5
o0
v9685
o16
o5
v9684
n2
n2
o5
o0
o2
n-1
v9684
n1
n2
o2
n100
o5
o0
v9687
o16
o5
v9686
n2
n2
o5
o0
o2
n-1
v9686
n1
n2
o2
n100
o5
o0
v9689
o16
o5
v9688
n2
n2
o5
o0
o2
n-1
v9688
n1
n2
o2
n100
o5
o0
v9691
o16
o5
v9690
n2
n2
o5
o0
o2
n-1
v9690
n1
n2
o2
n100
o5
o0
v9693
o16
o5
v9692
n2
n2
o5
o0
o2
n-1
v9692
n1
n2
o2
n100
o5
o0
v9695
o16
o5
v9694
n2
n2
o5
o0
o2
n-1
v9694
n1
n2
o2
n100
o5
o0
v9697
o16
o5
v9696
n2
n2
o5
o0
o2
n-1
v9696
n1
n2
o2
n100
o5
o0
v9699
o16
o5
v9698
n2
n2
o5
o0
o2
n-1
v9698
n1
n2
o2
n100
o5
o0
v9701
o16
o5
v9700
n2
n2
o5
o0
o2
n-1
v9700
n1
n2
o2
n100
o5
o0
v9703
o16
o5
v9702
n2
n2
o5
o0
o2
n-1
v9702
n1
n2
o2
n100
o5
o0
v9705
o16
o5
v9704
n2
n2
o5
o0
o2
n-1
v9704
n1
n2
o2
n100
o5
o0
v9707
o16
o5
v9706
n2
n2
o5
o0
o2
n-1
v9706
n1
n2
o2
n100
o5
o0
v9709
o16
o5
v9708
n2
n2
o5
o0
o2
n-1
v9708
n1
n2
o2
n100
o5
o0
v9711
o16
o5
v9710
n2
n2
o5
o0
o2
n-1
v9710
n1
n2
o2
n100
o5
o0
v9713
o16
o5
v9712
n2
n2
o5
o0
o2
n-1
v9712
n1
n2
o2
n100
o5
o0
v9715
o16
o5
v9714
n2
n2
o5
o0
o2
n-1
v9714
n1
n2
o2
n100
o5
o0
v9717
o16
o5
v9716
n2
n2
o5
o0
o2
n-1
v9716
n1
n2
o2
n100
o5
o0
v9719
o16
o5
v9718
n2
n2
o5
o0
o2
n-1
v9718
n1
n2
o2
n100
o5
o0
v9721
o16
o5
v9720
n2
n2
o5
o0
o2
n-1
v9720
n1
n2
o2
n100
o5
o0
v9723
o16
o5
v9722
n2
n2
o5
o0
o2
n-1
v9722
n1
n2
o2
n100
o5
o0
v9725
o16
o5
v9724
n2
n2
o5
o0
o2
n-1
v9724
n1
n2
o2
n100
o5
o0
v9727
o16
o5
v9726
n2
n2
o5
o0
o2
n-1
v9726
n1
n2
o2
n100
o5
o0
v9729
o16
o5
v9728
n2
n2
o5
o0
o2
n-1
v9728
n1
n2
o2
n100
o5
o0
v9731
o16
o5
v9730
n2
n2
o5
o0
o2
n-1
v9730
n1
n2
o2
n100
o5
o0
v9733
o16
o5
v9732
n2
n2
o5
o0
o2
n-1
v9732
n1
n2
o2
n100
o5
o0
v9735
o16
o5
v9734
n2
n2
o5
o0
o2
n-1
v9734
n1
n2
o2
n100
o5
o0
v9737
o16
o5
v9736
n2
n2
o5
o0
o2
n-1
v9736
n1
n2
o2
n100
o5
o0
v9739
o16
o5
v9738
n2
n2
o5
o0
o2
n-1
v9738
n1
n2
o2
n100
o5
o0
v9741
o16
o5
v9740
n2
n2
o5
o0
o2
n-1
v9740
n1
n2
o2
n100
o5
o0
v9743
o16
o5
v9742
n2
n2
o5
o0
o2
n-1
v9742
n1
n2
o2
n100
o5
o0
v9745
o16
o5
v9744
n2
n2
o5
o0
o2
n-1
v9744
n1
n2
o2
n100
o5
o0
v9747
o16
o5
v9746
n2
n2
o5
o0
o2
n-1
v9746
n1
n2
o2
n100
o5
o0
v9749
o16
o5
v9748
n2
n2
o5
o0
o2
n-1
v9748
n1
n2
o2
n100
o5
o0
v9751
o16
o5
v9750
n2
n2
o5
o0
o2
n-1
v9750
n1
n2
o2
n100
o5
o0
v9753
o16
o5
v9752
n2
n2
o5
o0
o2
n-1
v9752
n1
n2
o2
n100
o5
o0
v9755
o16
o5
v9754
n2
n2
o5
o0
o2
n-1
v9754
n1
n2
o2
n100
o5
o0
v9757
o16
o5
v9756
n2
n2
o5
o0
o2
n-1
v9756
n1
n2
o2
n100
o5
o0
v9759
o16
o5
v9758
n2
n2
o5
o0
o2
n-1
v9758
n1
n2
o2
n100
o5
o0
v9761
o16
o5
v9760
n2
n2
o5
o0
o2
n-1
v9760
n1
n2
o2
n100
o5
o0
v9763
o16
o5
v9762
n2
n2
o5
o0
o2
n-1
v9762
n1
n2
o2
n100
o5
o0
v9765
o16
o5
v9764
n2
n2
o5
o0
o2
n-1
v9764
n1
n2
o2
n100
o5
o0
v9767
o16
o5
v9766
n2
n2
o5
o0
o2
n-1
v9766
n1
n2
o2
n100
o5
o0
v9769
o16
o5
v9768
n2
n2
o5
o0
o2
n-1
v9768
n1
n2
o2
n100
o5
o0
v9771
o16
o5
v9770
n2
n2
o5
o0
o2
n-1
v9770
n1
n2
o2
n100
o5
o0
v9773
o16
o5
v9772
n2
n2
o5
o0
o2
n-1
v9772
n1
n2
o2
n100
o5
o0
v9775
o16
o5
v9774
n2
n2
o5
o0
o2
n-1
v9774
n1
n2
o2
n100
o5
o0
v9777
o16
o5
v9776
n2
n2
o5
o0
o2
n-1
v9776
n1
n2
o2
n100
o5
o0
v9779
o16
o5
v9778
n2
n2
o5
o0
o2
n-1
v9778
n1
n2
o2
n100
o5
o0
v9781
o16
o5
v9780
n2
n2
o5
o0
o2
n-1
v9780
n1
n2
o2
n100
o5
o0
v9783
o16
o5
v9782
n2
n2
o5
o0
o2
n-1
v9782
n1
n2
o2
n100
o5
o0
v9785
o16
o5
v9784
n2
n2
o5
o0
o2
n-1
v9784
n1
n2
o2
n100
o5
o0
v9787
o16
o5
v9786
n2
n2
o5
o0
o2
n-1
v9786
n1
n2
o2
n100
o5
o0
v9789
o16
o5
v9788
n2
n2
o5
o0
o2
n-1
v9788
n1
n2
o2
n100
o5
o0
v9791
o16
o5
v9790
n2
n2
o5
o0
o2
n-1
v9790
n1
n2
o2
n100
o5
o0
v9793
o16
o5
v9792
n2
n2
o5
o0
o2
n-1
v9792
n1
n2
o2
n100
o5
o0
v9795
o16
o5
v9794
n2
n2
o5
o0
o2
n-1
v9794
n1
n2
o2
n100
o5
o0
v9797
o16
o5
v9796
n2
n2
o5
o0
o2
n-1
v9796
n1
n2
o2
n100
o5
o0
v9799
o16
o5
v9798
n2
n2
o5
o0
o2
n-1
v9798
n1
n2
o2
n100
o5
o0
v9801
o16
o5
v9800
n2
n2
o5
o0
o2
n-1
v9800
n1
n2
o2
n100
o5
o0
v9803
o16
o5
v9802
n2
n2
o5
o0
o2
n-1
v9802
n1
n2
o2
n100
o5
o0
v9805
o16
o5
v9804
n2
n2
o5
o0
o2
n-1
v9804
n1
n2
o2
n100
o5
o0
v9807
o16
o5
v9806
n2
n2
o5
o0
o2
n-1
v9806
n1
n2
o2
n100
o5
o0
v9809
o16
o5
v9808
n2
n2
o5
o0
o2
n-1
v9808
n1
n2
o2
n100
o5
o0
v9811
o16
o5
v9810
n2
n2
o5
o0
o2
n-1
v9810
n1
n2
o2
n100
o5
o0
v9813
o16
o5
v9812
n2
n2
o5
o0
o2
n-1
v9812
n1
n2
o2
n100
o5
o0
v9815
o16
o5
v9814
n2
n2
o5
o0
o2
n-1
v9814
n1
n2
o2
n100
o5
o0
v9817
o16
o5
v9816
n2
n2
o5
o0
o2
n-1
v9816
n1
n2
o2
n100
o5
o0
v9819
o16
o5
v9818
n2
n2
o5
o0
o2
n-1
v9818
n1
n2
o2
n100
o5
o0
v9821
o16
o5
v9820
n2
n2
o5
o0
o2
n-1
v9820
n1
n2
o2
n100
o5
o0
v9823
o16
o5
v9822
n2
n2
o5
o0
o2
n-1
v9822
n1
n2
o2
n100
o5
o0
v9825
o16
o5
v9824
n2
n2
o5
o0
o2
n-1
v9824
n1
n2
o2
n100
o5
o0
v9827
o16
o5
v9826
n2
n2
o5
o0
o2
n-1
v9826
n1
n2
o2
n100
o5
o0
v9829
o16
o5
v9828
n2
n2
o5
o0
o2
n-1
v9828
n1
n2
o2
n100
o5
o0
v9831
o16
o5
v9830
n2
n2
o5
o0
o2
n-1
v9830
n1
n2
o2
n100
o5
o0
v9833
o16
o5
v9832
n2
n2
o5
o0
o2
n-1
v9832
n1
n2
o2
n100
o5
o0
v9835
o16
o5
v9834
n2
n2
o5
o0
o2
n-1
v9834
n1
n2
o2
n100
o5
o0
v9837
o16
o5
v9836
n2
n2
o5
o0
o2
n-1
v9836
n1
n2
o2
n100
o5
o0
v9839
o16
o5
v9838
n2
n2
o5
o0
o2
n-1
v9838
n1
n2
o2
n100
o5
o0
v9841
o16
o5
v9840
n2
n2
o5
o0
o2
n-1
v9840
n1
n2
o2
n100
o5
o0
v9843
o16
o5
v9842
n2
n2
o5
o0
o2
n-1
v9842
n1
n2
o2
n100
o5
o0
v9845
o16
o5
v9844
n2
n2
o5
o0
o2
n-1
v9844
n1
n2
o2
n100
o5
o0
v9847
o16
o5
v9846
n2
n2
o5
o0
o2
n-1
v9846
n1
n2
o2
n100
o5
o0
v9849
o16
o5
v9848
n2
n2
o5
o0
o2
n-1
v9848
n1
n2
o2
n100
o5
o0
v9851
o16
o5
v9850
n2
n2
o5
o0
o2
n-1
v9850
n1
n2
o2
n100
o5
o0
v9853
o16
o5
v9852
n2
n2
o5
o0
o2
n-1
v9852
n1
n2
o2
n100
o5
o0
v9855
o16
o5
v9854
n2
n2
o5
o0
o2
n-1
v9854
n1
n2
o2
n100
o5
o0
v9857
o16
o5
v9856
n2
n2
o5
o0
o2
n-1
v9856
n1
n2
o2
n100
o5
o0
v9859
o16
o5
v9858
n2
n2
o5
o0
o2
n-1
v9858
n1
n2
o2
n100
o5
o0
v9861
o16
o5
v9860
n2
n2
o5
o0
o2
n-1
v9860
n1
n2
o2
n100
o5
o0
v9863
o16
o5
v9862
n2
n2
o5
o0
o2
n-1
v9862
n1
n2
o2
n100
o5
o0
v9865
o16
o5
v9864
n2
n2
o5
o0
o2
n-1
v9864
n1
n2
o2
n100
o5
o0
v9867
o16
o5
v9866
n2
n2
o5
o0
o2
n-1
v9866
n1
n2
o2
n100
o5
o0
v9869
o16
o5
v9868
n2
n2
o5
o0
o2
n-1
v9868
n1
n2
o2
n100
o5
o0
v9871
o16
o5
v9870
n2
n2
o5
o0
o2
n-1
v9870
n1
n2
o2
n100
o5
o0
v9873
o16
o5
v9872
n2
n2
o5
o0
o2
n-1
v9872
n1
n2
o2
n100
o5
o0
v9875
o16
o5
v9874
n2
n2
o5
o0
o2
n-1
v9874
n1
n2
o2
n100
o5
o0
v9877
o16
o5
v9876
n2
n2
o5
o0
o2
n-1
v9876
n1
n2
o2
n100
o5
o0
v9879
o16
o5
v9878
n2
n2
o5
o0
o2
n-1
v9878
n1
n2
o2
n100
o5
o0
v9881
o16
o5
v9880
n2
n2
o5
o0
o2
n-1
v9880
n1
n2
o2
n100
o5
o0
v9883
o16
o5
v9882
n2
n2
o5
o0
o2
n-1
v9882
n1
n2
o2
n100
o5
o0
v9885
o16
o5
v9884
n2
n2
o5
o0
o2
n-1
v9884
n1
n2
o2
n100
o5
o0
v9887
o16
o5
v9886
n2
n2
o5
o0
o2
n-1
v9886
n1
n2
o2
n100
o5
o0
v9889
o16
o5
v9888
n2
n2
o5
o0
o2
n-1
v9888
n1
n2
o2
n100
o5
o0
v9891
o16
o5
v9890
n2
n2
o5
o0
o2
n-1
v9890
n1
n2
o2
n100
o5
o0
v9893
o16
o5
v9892
n2
n2
o5
o0
o2
n-1
v9892
n1
n2
o2
n100
o5
o0
v9895
o16
o5
v9894
n2
n2
o5
o0
o2
n-1
v9894
n1
n2
o2
n100
o5
o0
v9897
o16
o5
v9896
n2
n2
o5
o0
o2
n-1
v9896
n1
n2
o2
n100
o5
o0
v9899
o16
o5
v9898
n2
n2
o5
o0
o2
n-1
v9898
n1
n2
o2
n100
o5
o0
v9901
o16
o5
v9900
n2
n2
o5
o0
o2
n-1
v9900
n1
n2
o2
n100
o5
o0
v9903
o16
o5
v9902
n2
n2
o5
o0
o2
n-1
v9902
n1
n2
o2
n100
o5
o0
v9905
o16
o5
v9904
n2
n2
o5
o0
o2
n-1
v9904
n1
n2
o2
n100
o5
o0
v9907
o16
o5
v9906
n2
n2
o5
o0
o2
n-1
v9906
n1
n2
o2
n100
o5
o0
v9909
o16
o5
v9908
n2
n2
o5
o0
o2
n-1
v9908
n1
n2
o2
n100
o5
o0
v9911
o16
o5
v9910
n2
n2
o5
o0
o2
n-1
v9910
n1
n2
o2
n100
o5
o0
v9913
o16
o5
v9912
n2
n2
o5
o0
o2
n-1
v9912
n1
n2
o2
n100
o5
o0
v9915
o16
o5
v9914
n2
n2
o5
o0
o2
n-1
v9914
n1
n2
o2
n100
o5
o0
v9917
o16
o5
v9916
n2
n2
o5
o0
o2
n-1
v9916
n1
n2
o2
n100
o5
o0
v9919
o16
o5
v9918
n2
n2
o5
o0
o2
n-1
v9918
n1
n2
o2
n100
o5
o0
v9921
o16
o5
v9920
n2
n2
o5
o0
o2
n-1
v9920
n1
n2
o2
n100
o5
o0
v9923
o16
o5
v9922
n2
n2
o5
o0
o2
n-1
v9922
n1
n2
o2
n100
o5
o0
v9925
o16
o5
v9924
n2
n2
o5
o0
o2
n-1
v9924
n1
n2
o2
n100
o5
o0
v9927
o16
o5
v9926
n2
n2
o5
o0
o2
n-1
v9926
n1
n2
o2
n100
o5
o0
v9929
o16
o5
v9928
n2
n2
o5
o0
o2
n-1
v9928
n1
n2
o2
n100
o5
o0
v9931
o16
o5
v9930
n2
n2
o5
o0
o2
n-1
v9930
n1
n2
o2
n100
o5
o0
v9933
o16
o5
v9932
n2
n2
o5
o0
o2
n-1
v9932
n1
n2
o2
n100
o5
o0
v9935
o16
o5
v9934
n2
n2
o5
o0
o2
n-1
v9934
n1
n2
o2
n100
o5
o0
v9937
o16
o5
v9936
n2
n2
o5
o0
o2
n-1
v9936
n1
n2
o2
n100
o5
o0
v9939
o16
o5
v9938
n2
n2
o5
o0
o2
n-1
v9938
n1
n2
o2
n100
o5
o0
v9941
o16
o5
v9940
n2
n2
o5
o0
o2
n-1
v9940
n1
n2
o2
n100
o5
o0
v9943
o16
o5
v9942
n2
n2
o5
o0
o2
n-1
v9942
n1
n2
o2
n100
o5
o0
v9945
o16
o5
v9944
n2
n2
o5
o0
o2
n-1
v9944
n1
n2
o2
n100
o5
o0
v9947
o16
o5
v9946
n2
n2
o5
o0
o2
n-1
v9946
n1
n2
o2
n100
o5
o0
v9949
o16
o5
v9948
n2
n2
o5
o0
o2
n-1
v9948
n1
n2
o2
n100
o5
o0
v9951
o16
o5
v9950
n2
n2
o5
o0
o2
n-1
v9950
n1
n2
o2
n100
o5
o0
v9953
o16
o5
v9952
n2
n2
o5
o0
o2
n-1
v9952
n1
n2
o2
n100
o5
o0
v9955
o16
o5
v9954
n2
n2
o5
o0
o2
n-1
v9954
n1
n2
o2
n100
o5
o0
v9957
o16
o5
v9956
n2
n2
o5
o0
o2
n-1
v9956
n1
n2
o2
n100
o5
o0
v9959
o16
o5
v9958
n2
n2
o5
o0
o2
n-1
v9958
n1
n2
o2
n100
o5
o0
v9961
o16
o5
v9960
n2
n2
o5
o0
o2
n-1
v9960
n1
n2
o2
n100
o5
o0
v9963
o16
o5
v9962
n2
n2
o5
o0
o2
n-1
v9962
n1
n2
o2
n100
o5
o0
v9965
o16
o5
v9964
n2
n2
o5
o0
o2
n-1
v9964
n1
n2
o2
n100
o5
o0
v9967
o16
o5
v9966
n2
n2
o5
o0
o2
n-1
v9966
n1
n2
o2
n100
o5
o0
v9969
o16
o5
v9968
n2
n2
o5
o0
o2
n-1
v9968
n1
n2
o2
n100
o5
o0
v9971
o16
o5
v9970
n2
n2
o5
o0
o2
n-1
v9970
n1
n2
o2
n100
o5
o0
v9973
o16
o5
v9972
n2
n2
o5
o0
o2
n-1
v9972
n1
n2
o2
n100
o5
o0
v9975
o16
o5
v9974
n2
n2
o5
o0
o2
n-1
v9974
n1
n2
o2
n100
o5
o0
v9977
o16
o5
v9976
n2
n2
o5
o0
o2
n-1
v9976
n1
n2
o2
n100
o5
o0
v9979
o16
o5
v9978
n2
n2
o5
o0
o2
n-1
v9978
n1
n2
o2
n100
o5
o0
v9981
o16
o5
v9980
n2
n2
o5
o0
o2
n-1
v9980
n1
n2
o2
n100
o5
o0
v9983
o16
o5
v9982
n2
n2
o5
o0
o2
n-1
v9982
n1
n2
o2
n100
o5
o0
v9985
o16
o5
v9984
n2
n2
o5
o0
o2
n-1
v9984
n1
n2
o2
n100
o5
o0
v9987
o16
o5
v9986
n2
n2
o5
o0
o2
n-1
v9986
n1
n2
o2
n100
o5
o0
v9989
o16
o5
v9988
n2
n2
o5
o0
o2
n-1
v9988
n1
n2
o2
n100
o5
o0
v9991
o16
o5
v9990
n2
n2
o5
o0
o2
n-1
v9990
n1
n2
o2
n100
o5
o0
v9993
o16
o5
v9992
n2
n2
o5
o0
o2
n-1
v9992
n1
n2
o2
n100
o5
o0
v9995
o16
o5
v9994
n2
n2
o5
o0
o2
n-1
v9994
n1
n2
o2
n100
o5
o0
v9997
o16
o5
v9996
n2
n2
o5
o0
o2
n-1
v9996
n1
n2
o2
n100
o5
o0
v9999
o16
o5
v9998
n2
n2
o5
o0
o2
n-1
v9998
n1
n2
x10000
0 -1.2
1 1
2 -1.2
3 1
4 -1.2
5 1
6 -1.2
7 1
8 -1.2
9 1
10 -1.2
11 1
12 -1.2
13 1
14 -1.2
15 1
16 -1.2
17 1
18 -1.2
19 1
20 -1.2
21 1
22 -1.2
23 1
24 -1.2
25 1
26 -1.2
27 1
28 -1.2
29 1
30 -1.2
31 1
32 -1.2
33 1
34 -1.2
35 1
36 -1.2
37 1
38 -1.2
39 1
40 -1.2
41 1
42 -1.2
43 1
44 -1.2
45 1
46 -1.2
47 1
48 -1.2
49 1
50 -1.2
51 1
52 -1.2
53 1
54 -1.2
55 1
56 -1.2
57 1
58 -1.2
59 1
60 -1.2
61 1
62 -1.2
63 1
64 -1.2
65 1
66 -1.2
67 1
68 -1.2
69 1
70 -1.2
71 1
72 -1.2
73 1
74 -1.2
75 1
76 -1.2
77 1
78 -1.2
79 1
80 -1.2
81 1
82 -1.2
83 1
84 -1.2
85 1
86 -1.2
87 1
88 -1.2
89 1
90 -1.2
91 1
92 -1.2
93 1
94 -1.2
95 1
96 -1.2
97 1
98 -1.2
99 1
100 -1.2
101 1
102 -1.2
103 1
104 -1.2
105 1
106 -1.2
107 1
108 -1.2
109 1
110 -1.2
111 1
112 -1.2
113 1
114 -1.2
115 1
116 -1.2
117 1
118 -1.2
119 1
120 -1.2
121 1
122 -1.2
123 1
124 -1.2
125 1
126 -1.2
127 1
128 -1.2
129 1
130 -1.2
131 1
132 -1.2
133 1
134 -1.2
135 1
136 -1.2
137 1
138 -1.2
139 1
140 -1.2
141 1
142 -1.2
143 1
144 -1.2
145 1
146 -1.2
147 1
148 -1.2
149 1
150 -1.2
151 1
152 -1.2
153 1
154 -1.2
155 1
156 -1.2
157 1
158 -1.2
159 1
160 -1.2
161 1
162 -1.2
163 1
164 -1.2
165 1
166 -1.2
167 1
168 -1.2
169 1
170 -1.2
171 1
172 -1.2
173 1
174 -1.2
175 1
176 -1.2
177 1
178 -1.2
179 1
180 -1.2
181 1
182 -1.2
183 1
184 -1.2
185 1
186 -1.2
187 1
188 -1.2
189 1
190 -1.2
191 1
192 -1.2
193 1
194 -1.2
195 1
196 -1.2
197 1
198 -1.2
199 1
200 -1.2
201 1
202 -1.2
203 1
204 -1.2
205 1
206 -1.2
207 1
208 -1.2
209 1
210 -1.2
211 1
212 -1.2
213 1
214 -1.2
215 1
216 -1.2
217 1
218 -1.2
219 1
220 -1.2
221 1
222 -1.2
223 1
224 -1.2
225 1
226 -1.2
227 1
228 -1.2
229 1
230 -1.2
231 1
232 -1.2
233 1
234 -1.2
235 1
236 -1.2
237 1
238 -1.2
239 1
240 -1.2
241 1
242 -1.2
243 1
244 -1.2
245 1
246 -1.2
247 1
248 -1.2
249 1
250 -1.2
251 1
252 -1.2
253 1
254 -1.2
255 1
256 -1.2
257 1
258 -1.2
259 1
260 -1.2
261 1
262 -1.2
263 1
264 -1.2
265 1
266 -1.2
267 1
268 -1.2
269 1
270 -1.2
271 1
272 -1.2
273 1
274 -1.2
275 1
276 -1.2
277 1
278 -1.2
279 1
280 -1.2
281 1
282 -1.2
283 1
284 -1.2
285 1
286 -1.2
287 1
288 -1.2
289 1
290 -1.2
291 1
292 -1.2
293 1
294 -1.2
295 1
296 -1.2
297 1
298 -1.2
299 1
300 -1.2
301 1
302 -1.2
303 1
304 -1.2
305 1
306 -1.2
307 1
308 -1.2
309 1
310 -1.2
311 1
312 -1.2
313 1
314 -1.2
315 1
316 -1.2
317 1
318 -1.2
319 1
320 -1.2
321 1
322 -1.2
323 1
324 -1.2
325 1
326 -1.2
327 1
328 -1.2
329 1
330 -1.2
331 1
332 -1.2
333 1
334 -1.2
335 1
336 -1.2
337 1
338 -1.2
339 1
340 -1.2
341 1
342 -1.2
343 1
344 -1.2
345 1
346 -1.2
347 1
348 -1.2
349 1
350 -1.2
351 1
352 -1.2
353 1
354 -1.2
355 1
356 -1.2
357 1
358 -1.2
359 1
360 -1.2
361 1
362 -1.2
363 1
364 -1.2
365 1
366 -1.2
367 1
368 -1.2
369 1
370 -1.2
371 1
372 -1.2
373 1
374 -1.2
375 1
376 -1.2
377 1
378 -1.2
379 1
380 -1.2
381 1
382 -1.2
383 1
384 -1.2
385 1
386 -1.2
387 1
388 -1.2
389 1
390 -1.2
391 1
392 -1.2
393 1
394 -1.2
395 1
396 -1.2
397 1
398 -1.2
399 1
400 -1.2
401 1
402 -1.2
403 1
404 -1.2
405 1
406 -1.2
407 1
408 -1.2
409 1
410 -1.2
411 1
412 -1.2
413 1
414 -1.2
415 1
416 -1.2
417 1
418 -1.2
419 1
420 -1.2
421 1
422 -1.2
423 1
424 -1.2
425 1
426 -1.2
427 1
428 -1.2
429 1
430 -1.2
431 1
432 -1.2
433 1
434 -1.2
435 1
436 -1.2
437 1
438 -1.2
439 1
440 -1.2
441 1
442 -1.2
443 1
444 -1.2
445 1
446 -1.2
447 1
448 -1.2
449 1
450 -1.2
451 1
452 -1.2
453 1
454 -1.2
455 1
456 -1.2
457 1
458 -1.2
459 1
460 -1.2
461 1
462 -1.2
463 1
464 -1.2
465 1
466 -1.2
467 1
468 -1.2
469 1
470 -1.2
471 1
472 -1.2
473 1
474 -1.2
475 1
476 -1.2
477 1
478 -1.2
479 1
480 -1.2
481 1
482 -1.2
483 1
484 -1.2
485 1
486 -1.2
487 1
488 -1.2
489 1
490 -1.2
491 1
492 -1.2
493 1
494 -1.2
495 1
496 -1.2
497 1
498 -1.2
499 1
500 -1.2
501 1
502 -1.2
503 1
504 -1.2
505 1
506 -1.2
507 1
508 -1.2
509 1
510 -1.2
511 1
512 -1.2
513 1
514 -1.2
515 1
516 -1.2
517 1
518 -1.2
519 1
520 -1.2
521 1
522 -1.2
523 1
524 -1.2
525 1
526 -1.2
527 1
528 -1.2
529 1
530 -1.2
531 1
532 -1.2
533 1
534 -1.2
535 1
536 -1.2
537 1
538 -1.2
539 1
540 -1.2
541 1
542 -1.2
543 1
544 -1.2
545 1
546 -1.2
547 1
548 -1.2
549 1
550 -1.2
551 1
552 -1.2
553 1
554 -1.2
555 1
556 -1.2
557 1
558 -1.2
559 1
560 -1.2
561 1
562 -1.2
563 1
564 -1.2
565 1
566 -1.2
567 1
568 -1.2
569 1
570 -1.2
571 1
572 -1.2
573 1
574 -1.2
575 1
576 -1.2
577 1
578 -1.2
579 1
580 -1.2
581 1
582 -1.2
583 1
584 -1.2
585 1
586 -1.2
587 1
588 -1.2
589 1
590 -1.2
591 1
592 -1.2
593 1
594 -1.2
595 1
596 -1.2
597 1
598 -1.2
599 1
600 -1.2
601 1
602 -1.2
603 1
604 -1.2
605 1
606 -1.2
607 1
608 -1.2
609 1
610 -1.2
611 1
612 -1.2
613 1
614 -1.2
615 1
616 -1.2
617 1
618 -1.2
619 1
620 -1.2
621 1
622 -1.2
623 1
624 -1.2
625 1
626 -1.2
627 1
628 -1.2
629 1
630 -1.2
631 1
632 -1.2
633 1
634 -1.2
635 1
636 -1.2
637 1
638 -1.2
639 1
640 -1.2
641 1
642 -1.2
643 1
644 -1.2
645 1
646 -1.2
647 1
648 -1.2
649 1
650 -1.2
651 1
652 -1.2
653 1
654 -1.2
655 1
656 -1.2
657 1
658 -1.2
659 1
660 -1.2
661 1
662 -1.2
663 1
664 -1.2
665 1
666 -1.2
667 1
668 -1.2
669 1
670 -1.2
671 1
672 -1.2
673 1
674 -1.2
675 1
676 -1.2
677 1
678 -1.2
679 1
680 -1.2
681 1
682 -1.2
683 1
684 -1.2
685 1
686 -1.2
687 1
688 -1.2
689 1
690 -1.2
691 1
692 -1.2
693 1
694 -1.2
695 1
696 -1.2
697 1
698 -1.2
699 1
700 -1.2
701 1
702 -1.2
703 1
704 -1.2
705 1
706 -1.2
707 1
708 -1.2
709 1
710 -1.2
711 1
712 -1.2
713 1
714 -1.2
715 1
716 -1.2
717 1
718 -1.2
719 1
720 -1.2
721 1
722 -1.2
723 1
724 -1.2
725 1
726 -1.2
727 1
728 -1.2
729 1
730 -1.2
731 1
732 -1.2
733 1
734 -1.2
735 1
736 -1.2
737 1
738 -1.2
739 1
740 -1.2
741 1
742 -1.2
743 1
744 -1.2
745 1
746 -1.2
747 1
748 -1.2
749 1
750 -1.2
751 1
752 -1.2
753 1
754 -1.2
755 1
756 -1.2
757 1
758 -1.2
759 1
760 -1.2
761 1
762 -1.2
763 1
764 -1.2
765 1
766 -1.2
767 1
768 -1.2
769 1
770 -1.2
771 1
772 -1.2
773 1
774 -1.2
775 1
776 -1.2
777 1
778 -1.2
779 1
780 -1.2
781 1
782 -1.2
783 1
784 -1.2
785 1
786 -1.2
787 1
788 -1.2
789 1
790 -1.2
791 1
792 -1.2
793 1
794 -1.2
795 1
796 -1.2
797 1
798 -1.2
799 1
800 -1.2
801 1
802 -1.2
803 1
804 -1.2
805 1
806 -1.2
807 1
808 -1.2
809 1
810 -1.2
811 1
812 -1.2
813 1
814 -1.2
815 1
816 -1.2
817 1
818 -1.2
819 1
820 -1.2
821 1
822 -1.2
823 1
824 -1.2
825 1
826 -1.2
827 1
828 -1.2
829 1
830 -1.2
831 1
832 -1.2
833 1
834 -1.2
835 1
836 -1.2
837 1
838 -1.2
839 1
840 -1.2
841 1
842 -1.2
843 1
844 -1.2
845 1
846 -1.2
847 1
848 -1.2
849 1
850 -1.2
851 1
852 -1.2
853 1
854 -1.2
855 1
856 -1.2
857 1
858 -1.2
859 1
860 -1.2
861 1
862 -1.2
863 1
864 -1.2
865 1
866 -1.2
867 1
868 -1.2
869 1
870 -1.2
871 1
872 -1.2
873 1
874 -1.2
875 1
876 -1.2
877 1
878 -1.2
879 1
880 -1.2
881 1
882 -1.2
883 1
884 -1.2
885 1
886 -1.2
887 1
888 -1.2
889 1
890 -1.2
891 1
892 -1.2
893 1
894 -1.2
895 1
896 -1.2
897 1
898 -1.2
899 1
900 -1.2
901 1
902 -1.2
903 1
904 -1.2
905 1
906 -1.2
907 1
908 -1.2
909 1
910 -1.2
911 1
912 -1.2
913 1
914 -1.2
915 1
916 -1.2
917 1
918 -1.2
919 1
920 -1.2
921 1
922 -1.2
923 1
924 -1.2
925 1
926 -1.2
927 1
928 -1.2
929 1
930 -1.2
931 1
932 -1.2
933 1
934 -1.2
935 1
936 -1.2
937 1
938 -1.2
939 1
940 -1.2
941 1
942 -1.2
943 1
944 -1.2
945 1
946 -1.2
947 1
948 -1.2
949 1
950 -1.2
951 1
952 -1.2
953 1
954 -1.2
955 1
956 -1.2
957 1
958 -1.2
959 1
960 -1.2
961 1
962 -1.2
963 1
964 -1.2
965 1
966 -1.2
967 1
968 -1.2
969 1
970 -1.2
971 1
972 -1.2
973 1
974 -1.2
975 1
976 -1.2
977 1
978 -1.2
979 1
980 -1.2
981 1
982 -1.2
983 1
984 -1.2
985 1
986 -1.2
987 1
988 -1.2
989 1
990 -1.2
991 1
992 -1.2
993 1
994 -1.2
995 1
996 -1.2
997 1
998 -1.2
999 1
1000 -1.2
1001 1
1002 -1.2
1003 1
1004 -1.2
1005 1
1006 -1.2
1007 1
1008 -1.2
1009 1
1010 -1.2
1011 1
1012 -1.2
1013 1
1014 -1.2
1015 1
1016 -1.2
1017 1
1018 -1.2
1019 1
1020 -1.2
1021 1
1022 -1.2
1023 1
1024 -1.2
1025 1
1026 -1.2
1027 1
1028 -1.2
1029 1
1030 -1.2
1031 1
1032 -1.2
1033 1
1034 -1.2
1035 1
1036 -1.2
1037 1
1038 -1.2
1039 1
1040 -1.2
1041 1
1042 -1.2
1043 1
1044 -1.2
1045 1
1046 -1.2
1047 1
1048 -1.2
1049 1
1050 -1.2
1051 1
1052 -1.2
1053 1
1054 -1.2
1055 1
1056 -1.2
1057 1
1058 -1.2
1059 1
1060 -1.2
1061 1
1062 -1.2
1063 1
1064 -1.2
1065 1
1066 -1.2
1067 1
1068 -1.2
1069 1
1070 -1.2
1071 1
1072 -1.2
1073 1
1074 -1.2
1075 1
1076 -1.2
1077 1
1078 -1.2
1079 1
1080 -1.2
1081 1
1082 -1.2
1083 1
1084 -1.2
1085 1
1086 -1.2
1087 1
1088 -1.2
1089 1
1090 -1.2
1091 1
1092 -1.2
1093 1
1094 -1.2
1095 1
1096 -1.2
1097 1
1098 -1.2
1099 1
1100 -1.2
1101 1
1102 -1.2
1103 1
1104 -1.2
1105 1
1106 -1.2
1107 1
1108 -1.2
1109 1
1110 -1.2
1111 1
1112 -1.2
1113 1
1114 -1.2
1115 1
1116 -1.2
1117 1
1118 -1.2
1119 1
1120 -1.2
1121 1
1122 -1.2
1123 1
1124 -1.2
1125 1
1126 -1.2
1127 1
1128 -1.2
1129 1
1130 -1.2
1131 1
1132 -1.2
1133 1
1134 -1.2
1135 1
1136 -1.2
1137 1
1138 -1.2
1139 1
1140 -1.2
1141 1
1142 -1.2
1143 1
1144 -1.2
1145 1
1146 -1.2
1147 1
1148 -1.2
1149 1
1150 -1.2
1151 1
1152 -1.2
1153 1
1154 -1.2
1155 1
1156 -1.2
1157 1
1158 -1.2
1159 1
1160 -1.2
1161 1
1162 -1.2
1163 1
1164 -1.2
1165 1
1166 -1.2
1167 1
1168 -1.2
1169 1
1170 -1.2
1171 1
1172 -1.2
1173 1
1174 -1.2
1175 1
1176 -1.2
1177 1
1178 -1.2
1179 1
1180 -1.2
1181 1
1182 -1.2
1183 1
1184 -1.2
1185 1
1186 -1.2
1187 1
1188 -1.2
1189 1
1190 -1.2
1191 1
1192 -1.2
1193 1
1194 -1.2
1195 1
1196 -1.2
1197 1
1198 -1.2
1199 1
1200 -1.2
1201 1
1202 -1.2
1203 1
1204 -1.2
1205 1
1206 -1.2
1207 1
1208 -1.2
1209 1
1210 -1.2
1211 1
1212 -1.2
1213 1
1214 -1.2
1215 1
1216 -1.2
1217 1
1218 -1.2
1219 1
1220 -1.2
1221 1
1222 -1.2
1223 1
1224 -1.2
1225 1
1226 -1.2
1227 1
1228 -1.2
1229 1
1230 -1.2
1231 1
1232 -1.2
1233 1
1234 -1.2
1235 1
1236 -1.2
1237 1
1238 -1.2
1239 1
1240 -1.2
1241 1
1242 -1.2
1243 1
1244 -1.2
1245 1
1246 -1.2
1247 1
1248 -1.2
1249 1
1250 -1.2
1251 1
1252 -1.2
1253 1
1254 -1.2
1255 1
1256 -1.2
1257 1
1258 -1.2
1259 1
1260 -1.2
1261 1
1262 -1.2
1263 1
1264 -1.2
1265 1
1266 -1.2
1267 1
1268 -1.2
1269 1
1270 -1.2
1271 1
1272 -1.2
1273 1
1274 -1.2
1275 1
1276 -1.2
1277 1
1278 -1.2
1279 1
1280 -1.2
1281 1
1282 -1.2
1283 1
1284 -1.2
1285 1
1286 -1.2
1287 1
1288 -1.2
1289 1
1290 -1.2
1291 1
1292 -1.2
1293 1
1294 -1.2
1295 1
1296 -1.2
1297 1
1298 -1.2
1299 1
1300 -1.2
1301 1
1302 -1.2
1303 1
1304 -1.2
1305 1
1306 -1.2
1307 1
1308 -1.2
1309 1
1310 -1.2
1311 1
1312 -1.2
1313 1
1314 -1.2
1315 1
1316 -1.2
1317 1
1318 -1.2
1319 1
1320 -1.2
1321 1
1322 -1.2
1323 1
1324 -1.2
1325 1
1326 -1.2
1327 1
1328 -1.2
1329 1
1330 -1.2
1331 1
1332 -1.2
1333 1
1334 -1.2
1335 1
1336 -1.2
1337 1
1338 -1.2
1339 1
1340 -1.2
1341 1
1342 -1.2
1343 1
1344 -1.2
1345 1
1346 -1.2
1347 1
1348 -1.2
1349 1
1350 -1.2
1351 1
1352 -1.2
1353 1
1354 -1.2
1355 1
1356 -1.2
1357 1
1358 -1.2
1359 1
1360 -1.2
1361 1
1362 -1.2
1363 1
1364 -1.2
1365 1
1366 -1.2
1367 1
1368 -1.2
1369 1
1370 -1.2
1371 1
1372 -1.2
1373 1
1374 -1.2
1375 1
1376 -1.2
1377 1
1378 -1.2
1379 1
1380 -1.2
1381 1
1382 -1.2
1383 1
1384 -1.2
1385 1
1386 -1.2
1387 1
1388 -1.2
1389 1
1390 -1.2
1391 1
1392 -1.2
1393 1
1394 -1.2
1395 1
1396 -1.2
1397 1
1398 -1.2
1399 1
1400 -1.2
1401 1
1402 -1.2
1403 1
1404 -1.2
1405 1
1406 -1.2
1407 1
1408 -1.2
1409 1
1410 -1.2
1411 1
1412 -1.2
1413 1
1414 -1.2
1415 1
1416 -1.2
1417 1
1418 -1.2
1419 1
1420 -1.2
1421 1
1422 -1.2
1423 1
1424 -1.2
1425 1
1426 -1.2
1427 1
1428 -1.2
1429 1
1430 -1.2
1431 1
1432 -1.2
1433 1
1434 -1.2
1435 1
1436 -1.2
1437 1
1438 -1.2
1439 1
1440 -1.2
1441 1
1442 -1.2
1443 1
1444 -1.2
1445 1
1446 -1.2
1447 1
1448 -1.2
1449 1
1450 -1.2
1451 1
1452 -1.2
1453 1
1454 -1.2
1455 1
1456 -1.2
1457 1
1458 -1.2
1459 1
1460 -1.2
1461 1
1462 -1.2
1463 1
1464 -1.2
1465 1
1466 -1.2
1467 1
1468 -1.2
1469 1
1470 -1.2
1471 1
1472 -1.2
1473 1
1474 -1.2
1475 1
1476 -1.2
1477 1
1478 -1.2
1479 1
1480 -1.2
1481 1
1482 -1.2
1483 1
1484 -1.2
1485 1
1486 -1.2
1487 1
1488 -1.2
1489 1
1490 -1.2
1491 1
1492 -1.2
1493 1
1494 -1.2
1495 1
1496 -1.2
1497 1
1498 -1.2
1499 1
1500 -1.2
1501 1
1502 -1.2
1503 1
1504 -1.2
1505 1
1506 -1.2
1507 1
1508 -1.2
1509 1
1510 -1.2
1511 1
1512 -1.2
1513 1
1514 -1.2
1515 1
1516 -1.2
1517 1
1518 -1.2
1519 1
1520 -1.2
1521 1
1522 -1.2
1523 1
1524 -1.2
1525 1
1526 -1.2
1527 1
1528 -1.2
1529 1
1530 -1.2
1531 1
1532 -1.2
1533 1
1534 -1.2
1535 1
1536 -1.2
1537 1
1538 -1.2
1539 1
1540 -1.2
1541 1
1542 -1.2
1543 1
1544 -1.2
1545 1
1546 -1.2
1547 1
1548 -1.2
1549 1
1550 -1.2
1551 1
1552 -1.2
1553 1
1554 -1.2
1555 1
1556 -1.2
1557 1
1558 -1.2
1559 1
1560 -1.2
1561 1
1562 -1.2
1563 1
1564 -1.2
1565 1
1566 -1.2
1567 1
1568 -1.2
1569 1
1570 -1.2
1571 1
1572 -1.2
1573 1
1574 -1.2
1575 1
1576 -1.2
1577 1
1578 -1.2
1579 1
1580 -1.2
1581 1
1582 -1.2
1583 1
1584 -1.2
1585 1
1586 -1.2
1587 1
1588 -1.2
1589 1
1590 -1.2
1591 1
1592 -1.2
1593 1
1594 -1.2
1595 1
1596 -1.2
1597 1
1598 -1.2
1599 1
1600 -1.2
1601 1
1602 -1.2
1603 1
1604 -1.2
1605 1
1606 -1.2
1607 1
1608 -1.2
1609 1
1610 -1.2
1611 1
1612 -1.2
1613 1
1614 -1.2
1615 1
1616 -1.2
1617 1
1618 -1.2
1619 1
1620 -1.2
1621 1
1622 -1.2
1623 1
1624 -1.2
1625 1
1626 -1.2
1627 1
1628 -1.2
1629 1
1630 -1.2
1631 1
1632 -1.2
1633 1
1634 -1.2
1635 1
1636 -1.2
1637 1
1638 -1.2
1639 1
1640 -1.2
1641 1
1642 -1.2
1643 1
1644 -1.2
1645 1
1646 -1.2
1647 1
1648 -1.2
1649 1
1650 -1.2
1651 1
1652 -1.2
1653 1
1654 -1.2
1655 1
1656 -1.2
1657 1
1658 -1.2
1659 1
1660 -1.2
1661 1
1662 -1.2
1663 1
1664 -1.2
1665 1
1666 -1.2
1667 1
1668 -1.2
1669 1
1670 -1.2
1671 1
1672 -1.2
1673 1
1674 -1.2
1675 1
1676 -1.2
1677 1
1678 -1.2
1679 1
1680 -1.2
1681 1
1682 -1.2
1683 1
1684 -1.2
1685 1
1686 -1.2
1687 1
1688 -1.2
1689 1
1690 -1.2
1691 1
1692 -1.2
1693 1
1694 -1.2
1695 1
1696 -1.2
1697 1
1698 -1.2
1699 1
1700 -1.2
1701 1
1702 -1.2
1703 1
1704 -1.2
1705 1
1706 -1.2
1707 1
1708 -1.2
1709 1
1710 -1.2
1711 1
1712 -1.2
1713 1
1714 -1.2
1715 1
1716 -1.2
1717 1
1718 -1.2
1719 1
1720 -1.2
1721 1
1722 -1.2
1723 1
1724 -1.2
1725 1
1726 -1.2
1727 1
1728 -1.2
1729 1
1730 -1.2
1731 1
1732 -1.2
1733 1
1734 -1.2
1735 1
1736 -1.2
1737 1
1738 -1.2
1739 1
1740 -1.2
1741 1
1742 -1.2
1743 1
1744 -1.2
1745 1
1746 -1.2
1747 1
1748 -1.2
1749 1
1750 -1.2
1751 1
1752 -1.2
1753 1
1754 -1.2
1755 1
1756 -1.2
1757 1
1758 -1.2
1759 1
1760 -1.2
1761 1
1762 -1.2
1763 1
1764 -1.2
1765 1
1766 -1.2
1767 1
1768 -1.2
1769 1
1770 -1.2
1771 1
1772 -1.2
1773 1
1774 -1.2
1775 1
1776 -1.2
1777 1
1778 -1.2
1779 1
1780 -1.2
1781 1
1782 -1.2
1783 1
1784 -1.2
1785 1
1786 -1.2
1787 1
1788 -1.2
1789 1
1790 -1.2
1791 1
1792 -1.2
1793 1
1794 -1.2
1795 1
1796 -1.2
1797 1
1798 -1.2
1799 1
1800 -1.2
1801 1
1802 -1.2
1803 1
1804 -1.2
1805 1
1806 -1.2
1807 1
1808 -1.2
1809 1
1810 -1.2
1811 1
1812 -1.2
1813 1
1814 -1.2
1815 1
1816 -1.2
1817 1
1818 -1.2
1819 1
1820 -1.2
1821 1
1822 -1.2
1823 1
1824 -1.2
1825 1
1826 -1.2
1827 1
1828 -1.2
1829 1
1830 -1.2
1831 1
1832 -1.2
1833 1
1834 -1.2
1835 1
1836 -1.2
1837 1
1838 -1.2
1839 1
1840 -1.2
1841 1
1842 -1.2
1843 1
1844 -1.2
1845 1
1846 -1.2
1847 1
1848 -1.2
1849 1
1850 -1.2
1851 1
1852 -1.2
1853 1
1854 -1.2
1855 1
1856 -1.2
1857 1
1858 -1.2
1859 1
1860 -1.2
1861 1
1862 -1.2
1863 1
1864 -1.2
1865 1
1866 -1.2
1867 1
1868 -1.2
1869 1
1870 -1.2
1871 1
1872 -1.2
1873 1
1874 -1.2
1875 1
1876 -1.2
1877 1
1878 -1.2
1879 1
1880 -1.2
1881 1
1882 -1.2
1883 1
1884 -1.2
1885 1
1886 -1.2
1887 1
1888 -1.2
1889 1
1890 -1.2
1891 1
1892 -1.2
1893 1
1894 -1.2
1895 1
1896 -1.2
1897 1
1898 -1.2
1899 1
1900 -1.2
1901 1
1902 -1.2
1903 1
1904 -1.2
1905 1
1906 -1.2
1907 1
1908 -1.2
1909 1
1910 -1.2
1911 1
1912 -1.2
1913 1
1914 -1.2
1915 1
1916 -1.2
1917 1
1918 -1.2
1919 1
1920 -1.2
1921 1
1922 -1.2
1923 1
1924 -1.2
1925 1
1926 -1.2
1927 1
1928 -1.2
1929 1
1930 -1.2
1931 1
1932 -1.2
1933 1
1934 -1.2
1935 1
1936 -1.2
1937 1
1938 -1.2
1939 1
1940 -1.2
1941 1
1942 -1.2
1943 1
1944 -1.2
1945 1
1946 -1.2
1947 1
1948 -1.2
1949 1
1950 -1.2
1951 1
1952 -1.2
1953 1
1954 -1.2
1955 1
1956 -1.2
1957 1
1958 -1.2
1959 1
1960 -1.2
1961 1
1962 -1.2
1963 1
1964 -1.2
1965 1
1966 -1.2
1967 1
1968 -1.2
1969 1
1970 -1.2
1971 1
1972 -1.2
1973 1
1974 -1.2
1975 1
1976 -1.2
1977 1
1978 -1.2
1979 1
1980 -1.2
1981 1
1982 -1.2
1983 1
1984 -1.2
1985 1
1986 -1.2
1987 1
1988 -1.2
1989 1
1990 -1.2
1991 1
1992 -1.2
1993 1
1994 -1.2
1995 1
1996 -1.2
1997 1
1998 -1.2
1999 1
2000 -1.2
2001 1
2002 -1.2
2003 1
2004 -1.2
2005 1
2006 -1.2
2007 1
2008 -1.2
2009 1
2010 -1.2
2011 1
2012 -1.2
2013 1
2014 -1.2
2015 1
2016 -1.2
2017 1
2018 -1.2
2019 1
2020 -1.2
2021 1
2022 -1.2
2023 1
2024 -1.2
2025 1
2026 -1.2
2027 1
2028 -1.2
2029 1
2030 -1.2
2031 1
2032 -1.2
2033 1
2034 -1.2
2035 1
2036 -1.2
2037 1
2038 -1.2
2039 1
2040 -1.2
2041 1
2042 -1.2
2043 1
2044 -1.2
2045 1
2046 -1.2
2047 1
2048 -1.2
2049 1
2050 -1.2
2051 1
2052 -1.2
2053 1
2054 -1.2
2055 1
2056 -1.2
2057 1
2058 -1.2
2059 1
2060 -1.2
2061 1
2062 -1.2
2063 1
2064 -1.2
2065 1
2066 -1.2
2067 1
2068 -1.2
2069 1
2070 -1.2
2071 1
2072 -1.2
2073 1
2074 -1.2
2075 1
2076 -1.2
2077 1
2078 -1.2
2079 1
2080 -1.2
2081 1
2082 -1.2
2083 1
2084 -1.2
2085 1
2086 -1.2
2087 1
2088 -1.2
2089 1
2090 -1.2
2091 1
2092 -1.2
2093 1
2094 -1.2
2095 1
2096 -1.2
2097 1
2098 -1.2
2099 1
2100 -1.2
2101 1
2102 -1.2
2103 1
2104 -1.2
2105 1
2106 -1.2
2107 1
2108 -1.2
2109 1
2110 -1.2
2111 1
2112 -1.2
2113 1
2114 -1.2
2115 1
2116 -1.2
2117 1
2118 -1.2
2119 1
2120 -1.2
2121 1
2122 -1.2
2123 1
2124 -1.2
2125 1
2126 -1.2
2127 1
2128 -1.2
2129 1
2130 -1.2
2131 1
2132 -1.2
2133 1
2134 -1.2
2135 1
2136 -1.2
2137 1
2138 -1.2
2139 1
2140 -1.2
2141 1
2142 -1.2
2143 1
2144 -1.2
2145 1
2146 -1.2
2147 1
2148 -1.2
2149 1
2150 -1.2
2151 1
2152 -1.2
2153 1
2154 -1.2
2155 1
2156 -1.2
2157 1
2158 -1.2
2159 1
2160 -1.2
2161 1
2162 -1.2
2163 1
2164 -1.2
2165 1
2166 -1.2
2167 1
2168 -1.2
2169 1
2170 -1.2
2171 1
2172 -1.2
2173 1
2174 -1.2
2175 1
2176 -1.2
2177 1
2178 -1.2
2179 1
2180 -1.2
2181 1
2182 -1.2
2183 1
2184 -1.2
2185 1
2186 -1.2
2187 1
2188 -1.2
2189 1
2190 -1.2
2191 1
2192 -1.2
2193 1
2194 -1.2
2195 1
2196 -1.2
2197 1
2198 -1.2
2199 1
2200 -1.2
2201 1
2202 -1.2
2203 1
2204 -1.2
2205 1
2206 -1.2
2207 1
2208 -1.2
2209 1
2210 -1.2
2211 1
2212 -1.2
2213 1
2214 -1.2
2215 1
2216 -1.2
2217 1
2218 -1.2
2219 1
2220 -1.2
2221 1
2222 -1.2
2223 1
2224 -1.2
2225 1
2226 -1.2
2227 1
2228 -1.2
2229 1
2230 -1.2
2231 1
2232 -1.2
2233 1
2234 -1.2
2235 1
2236 -1.2
2237 1
2238 -1.2
2239 1
2240 -1.2
2241 1
2242 -1.2
2243 1
2244 -1.2
2245 1
2246 -1.2
2247 1
2248 -1.2
2249 1
2250 -1.2
2251 1
2252 -1.2
2253 1
2254 -1.2
2255 1
2256 -1.2
2257 1
2258 -1.2
2259 1
2260 -1.2
2261 1
2262 -1.2
2263 1
2264 -1.2
2265 1
2266 -1.2
2267 1
2268 -1.2
2269 1
2270 -1.2
2271 1
2272 -1.2
2273 1
2274 -1.2
2275 1
2276 -1.2
2277 1
2278 -1.2
2279 1
2280 -1.2
2281 1
2282 -1.2
2283 1
2284 -1.2
2285 1
2286 -1.2
2287 1
2288 -1.2
2289 1
2290 -1.2
2291 1
2292 -1.2
2293 1
2294 -1.2
2295 1
2296 -1.2
2297 1
2298 -1.2
2299 1
2300 -1.2
2301 1
2302 -1.2
2303 1
2304 -1.2
2305 1
2306 -1.2
2307 1
2308 -1.2
2309 1
2310 -1.2
2311 1
2312 -1.2
2313 1
2314 -1.2
2315 1
2316 -1.2
2317 1
2318 -1.2
2319 1
2320 -1.2
2321 1
2322 -1.2
2323 1
2324 -1.2
2325 1
2326 -1.2
2327 1
2328 -1.2
2329 1
2330 -1.2
2331 1
2332 -1.2
2333 1
2334 -1.2
2335 1
2336 -1.2
2337 1
2338 -1.2
2339 1
2340 -1.2
2341 1
2342 -1.2
2343 1
2344 -1.2
2345 1
2346 -1.2
2347 1
2348 -1.2
2349 1
2350 -1.2
2351 1
2352 -1.2
2353 1
2354 -1.2
2355 1
2356 -1.2
2357 1
2358 -1.2
2359 1
2360 -1.2
2361 1
2362 -1.2
2363 1
2364 -1.2
2365 1
2366 -1.2
2367 1
2368 -1.2
2369 1
2370 -1.2
2371 1
2372 -1.2
2373 1
2374 -1.2
2375 1
2376 -1.2
2377 1
2378 -1.2
2379 1
2380 -1.2
2381 1
2382 -1.2
2383 1
2384 -1.2
2385 1
2386 -1.2
2387 1
2388 -1.2
2389 1
2390 -1.2
2391 1
2392 -1.2
2393 1
2394 -1.2
2395 1
2396 -1.2
2397 1
2398 -1.2
2399 1
2400 -1.2
2401 1
2402 -1.2
2403 1
2404 -1.2
2405 1
2406 -1.2
2407 1
2408 -1.2
2409 1
2410 -1.2
2411 1
2412 -1.2
2413 1
2414 -1.2
2415 1
2416 -1.2
2417 1
2418 -1.2
2419 1
2420 -1.2
2421 1
2422 -1.2
2423 1
2424 -1.2
2425 1
2426 -1.2
2427 1
2428 -1.2
2429 1
2430 -1.2
2431 1
2432 -1.2
2433 1
2434 -1.2
2435 1
2436 -1.2
2437 1
2438 -1.2
2439 1
2440 -1.2
2441 1
2442 -1.2
2443 1
2444 -1.2
2445 1
2446 -1.2
2447 1
2448 -1.2
2449 1
2450 -1.2
2451 1
2452 -1.2
2453 1
2454 -1.2
2455 1
2456 -1.2
2457 1
2458 -1.2
2459 1
2460 -1.2
2461 1
2462 -1.2
2463 1
2464 -1.2
2465 1
2466 -1.2
2467 1
2468 -1.2
2469 1
2470 -1.2
2471 1
2472 -1.2
2473 1
2474 -1.2
2475 1
2476 -1.2
2477 1
2478 -1.2
2479 1
2480 -1.2
2481 1
2482 -1.2
2483 1
2484 -1.2
2485 1
2486 -1.2
2487 1
2488 -1.2
2489 1
2490 -1.2
2491 1
2492 -1.2
2493 1
2494 -1.2
2495 1
2496 -1.2
2497 1
2498 -1.2
2499 1
2500 -1.2
2501 1
2502 -1.2
2503 1
2504 -1.2
2505 1
2506 -1.2
2507 1
2508 -1.2
2509 1
2510 -1.2
2511 1
2512 -1.2
2513 1
2514 -1.2
2515 1
2516 -1.2
2517 1
2518 -1.2
2519 1
2520 -1.2
2521 1
2522 -1.2
2523 1
2524 -1.2
2525 1
2526 -1.2
2527 1
2528 -1.2
2529 1
2530 -1.2
2531 1
2532 -1.2
2533 1
2534 -1.2
2535 1
2536 -1.2
2537 1
2538 -1.2
2539 1
2540 -1.2
2541 1
2542 -1.2
2543 1
2544 -1.2
2545 1
2546 -1.2
2547 1
2548 -1.2
2549 1
2550 -1.2
2551 1
2552 -1.2
2553 1
2554 -1.2
2555 1
2556 -1.2
2557 1
2558 -1.2
2559 1
2560 -1.2
2561 1
2562 -1.2
2563 1
2564 -1.2
2565 1
2566 -1.2
2567 1
2568 -1.2
2569 1
2570 -1.2
2571 1
2572 -1.2
2573 1
2574 -1.2
2575 1
2576 -1.2
2577 1
2578 -1.2
2579 1
2580 -1.2
2581 1
2582 -1.2
2583 1
2584 -1.2
2585 1
2586 -1.2
2587 1
2588 -1.2
2589 1
2590 -1.2
2591 1
2592 -1.2
2593 1
2594 -1.2
2595 1
2596 -1.2
2597 1
2598 -1.2
2599 1
2600 -1.2
2601 1
2602 -1.2
2603 1
2604 -1.2
2605 1
2606 -1.2
2607 1
2608 -1.2
2609 1
2610 -1.2
2611 1
2612 -1.2
2613 1
2614 -1.2
2615 1
2616 -1.2
2617 1
2618 -1.2
2619 1
2620 -1.2
2621 1
2622 -1.2
2623 1
2624 -1.2
2625 1
2626 -1.2
2627 1
2628 -1.2
2629 1
2630 -1.2
2631 1
2632 -1.2
2633 1
2634 -1.2
2635 1
2636 -1.2
2637 1
2638 -1.2
2639 1
2640 -1.2
2641 1
2642 -1.2
2643 1
2644 -1.2
2645 1
2646 -1.2
2647 1
2648 -1.2
2649 1
2650 -1.2
2651 1
2652 -1.2
2653 1
2654 -1.2
2655 1
2656 -1.2
2657 1
2658 -1.2
2659 1
2660 -1.2
2661 1
2662 -1.2
2663 1
2664 -1.2
2665 1
2666 -1.2
2667 1
2668 -1.2
2669 1
2670 -1.2
2671 1
2672 -1.2
2673 1
2674 -1.2
2675 1
2676 -1.2
2677 1
2678 -1.2
2679 1
2680 -1.2
2681 1
2682 -1.2
2683 1
2684 -1.2
2685 1
2686 -1.2
2687 1
2688 -1.2
2689 1
2690 -1.2
2691 1
2692 -1.2
2693 1
2694 -1.2
2695 1
2696 -1.2
2697 1
2698 -1.2
2699 1
2700 -1.2
2701 1
2702 -1.2
2703 1
2704 -1.2
2705 1
2706 -1.2
2707 1
2708 -1.2
2709 1
2710 -1.2
2711 1
2712 -1.2
2713 1
2714 -1.2
2715 1
2716 -1.2
2717 1
2718 -1.2
2719 1
2720 -1.2
2721 1
2722 -1.2
2723 1
2724 -1.2
2725 1
2726 -1.2
2727 1
2728 -1.2
2729 1
2730 -1.2
2731 1
2732 -1.2
2733 1
2734 -1.2
2735 1
2736 -1.2
2737 1
2738 -1.2
2739 1
2740 -1.2
2741 1
2742 -1.2
2743 1
2744 -1.2
2745 1
2746 -1.2
2747 1
2748 -1.2
2749 1
2750 -1.2
2751 1
2752 -1.2
2753 1
2754 -1.2
2755 1
2756 -1.2
2757 1
2758 -1.2
2759 1
2760 -1.2
2761 1
2762 -1.2
2763 1
2764 -1.2
2765 1
2766 -1.2
2767 1
2768 -1.2
2769 1
2770 -1.2
2771 1
2772 -1.2
2773 1
2774 -1.2
2775 1
2776 -1.2
2777 1
2778 -1.2
2779 1
2780 -1.2
2781 1
2782 -1.2
2783 1
2784 -1.2
2785 1
2786 -1.2
2787 1
2788 -1.2
2789 1
2790 -1.2
2791 1
2792 -1.2
2793 1
2794 -1.2
2795 1
2796 -1.2
2797 1
2798 -1.2
2799 1
2800 -1.2
2801 1
2802 -1.2
2803 1
2804 -1.2
2805 1
2806 -1.2
2807 1
2808 -1.2
2809 1
2810 -1.2
2811 1
2812 -1.2
2813 1
2814 -1.2
2815 1
2816 -1.2
2817 1
2818 -1.2
2819 1
2820 -1.2
2821 1
2822 -1.2
2823 1
2824 -1.2
2825 1
2826 -1.2
2827 1
2828 -1.2
2829 1
2830 -1.2
2831 1
2832 -1.2
2833 1
2834 -1.2
2835 1
2836 -1.2
2837 1
2838 -1.2
2839 1
2840 -1.2
2841 1
2842 -1.2
2843 1
2844 -1.2
2845 1
2846 -1.2
2847 1
2848 -1.2
2849 1
2850 -1.2
2851 1
2852 -1.2
2853 1
2854 -1.2
2855 1
2856 -1.2
2857 1
2858 -1.2
2859 1
2860 -1.2
2861 1
2862 -1.2
2863 1
2864 -1.2
2865 1
2866 -1.2
2867 1
2868 -1.2
2869 1
2870 -1.2
2871 1
2872 -1.2
2873 1
2874 -1.2
2875 1
2876 -1.2
2877 1
2878 -1.2
2879 1
2880 -1.2
2881 1
2882 -1.2
2883 1
2884 -1.2
2885 1
2886 -1.2
2887 1
2888 -1.2
2889 1
2890 -1.2
2891 1
2892 -1.2
2893 1
2894 -1.2
2895 1
2896 -1.2
2897 1
2898 -1.2
2899 1
2900 -1.2
2901 1
2902 -1.2
2903 1
2904 -1.2
2905 1
2906 -1.2
2907 1
2908 -1.2
2909 1
2910 -1.2
2911 1
2912 -1.2
2913 1
2914 -1.2
2915 1
2916 -1.2
2917 1
2918 -1.2
2919 1
2920 -1.2
2921 1
2922 -1.2
2923 1
2924 -1.2
2925 1
2926 -1.2
2927 1
2928 -1.2
2929 1
2930 -1.2
2931 1
2932 -1.2
2933 1
2934 -1.2
2935 1
2936 -1.2
2937 1
2938 -1.2
2939 1
2940 -1.2
2941 1
2942 -1.2
2943 1
2944 -1.2
2945 1
2946 -1.2
2947 1
2948 -1.2
2949 1
2950 -1.2
2951 1
2952 -1.2
2953 1
2954 -1.2
2955 1
2956 -1.2
2957 1
2958 -1.2
2959 1
2960 -1.2
2961 1
2962 -1.2
2963 1
2964 -1.2
2965 1
2966 -1.2
2967 1
2968 -1.2
2969 1
2970 -1.2
2971 1
2972 -1.2
2973 1
2974 -1.2
2975 1
2976 -1.2
2977 1
2978 -1.2
2979 1
2980 -1.2
2981 1
2982 -1.2
2983 1
2984 -1.2
2985 1
2986 -1.2
2987 1
2988 -1.2
2989 1
2990 -1.2
2991 1
2992 -1.2
2993 1
2994 -1.2
2995 1
2996 -1.2
2997 1
2998 -1.2
2999 1
3000 -1.2
3001 1
3002 -1.2
3003 1
3004 -1.2
3005 1
3006 -1.2
3007 1
3008 -1.2
3009 1
3010 -1.2
3011 1
3012 -1.2
3013 1
3014 -1.2
3015 1
3016 -1.2
3017 1
3018 -1.2
3019 1
3020 -1.2
3021 1
3022 -1.2
3023 1
3024 -1.2
3025 1
3026 -1.2
3027 1
3028 -1.2
3029 1
3030 -1.2
3031 1
3032 -1.2
3033 1
3034 -1.2
3035 1
3036 -1.2
3037 1
3038 -1.2
3039 1
3040 -1.2
3041 1
3042 -1.2
3043 1
3044 -1.2
3045 1
3046 -1.2
3047 1
3048 -1.2
3049 1
3050 -1.2
3051 1
3052 -1.2
3053 1
3054 -1.2
3055 1
3056 -1.2
3057 1
3058 -1.2
3059 1
3060 -1.2
3061 1
3062 -1.2
3063 1
3064 -1.2
3065 1
3066 -1.2
3067 1
3068 -1.2
3069 1
3070 -1.2
3071 1
3072 -1.2
3073 1
3074 -1.2
3075 1
3076 -1.2
3077 1
3078 -1.2
3079 1
3080 -1.2
3081 1
3082 -1.2
3083 1
3084 -1.2
3085 1
3086 -1.2
3087 1
3088 -1.2
3089 1
3090 -1.2
3091 1
3092 -1.2
3093 1
3094 -1.2
3095 1
3096 -1.2
3097 1
3098 -1.2
3099 1
3100 -1.2
3101 1
3102 -1.2
3103 1
3104 -1.2
3105 1
3106 -1.2
3107 1
3108 -1.2
3109 1
3110 -1.2
3111 1
3112 -1.2
3113 1
3114 -1.2
3115 1
3116 -1.2
3117 1
3118 -1.2
3119 1
3120 -1.2
3121 1
3122 -1.2
3123 1
3124 -1.2
3125 1
3126 -1.2
3127 1
3128 -1.2
3129 1
3130 -1.2
3131 1
3132 -1.2
3133 1
3134 -1.2
3135 1
3136 -1.2
3137 1
3138 -1.2
3139 1
3140 -1.2
3141 1
3142 -1.2
3143 1
3144 -1.2
3145 1
3146 -1.2
3147 1
3148 -1.2
3149 1
3150 -1.2
3151 1
3152 -1.2
3153 1
3154 -1.2
3155 1
3156 -1.2
3157 1
3158 -1.2
3159 1
3160 -1.2
3161 1
3162 -1.2
3163 1
3164 -1.2
3165 1
3166 -1.2
3167 1
3168 -1.2
3169 1
3170 -1.2
3171 1
3172 -1.2
3173 1
3174 -1.2
3175 1
3176 -1.2
3177 1
3178 -1.2
3179 1
3180 -1.2
3181 1
3182 -1.2
3183 1
3184 -1.2
3185 1
3186 -1.2
3187 1
3188 -1.2
3189 1
3190 -1.2
3191 1
3192 -1.2
3193 1
3194 -1.2
3195 1
3196 -1.2
3197 1
3198 -1.2
3199 1
3200 -1.2
3201 1
3202 -1.2
3203 1
3204 -1.2
3205 1
3206 -1.2
3207 1
3208 -1.2
3209 1
3210 -1.2
3211 1
3212 -1.2
3213 1
3214 -1.2
3215 1
3216 -1.2
3217 1
3218 -1.2
3219 1
3220 -1.2
3221 1
3222 -1.2
3223 1
3224 -1.2
3225 1
3226 -1.2
3227 1
3228 -1.2
3229 1
3230 -1.2
3231 1
3232 -1.2
3233 1
3234 -1.2
3235 1
3236 -1.2
3237 1
3238 -1.2
3239 1
3240 -1.2
3241 1
3242 -1.2
3243 1
3244 -1.2
3245 1
3246 -1.2
3247 1
3248 -1.2
3249 1
3250 -1.2
3251 1
3252 -1.2
3253 1
3254 -1.2
3255 1
3256 -1.2
3257 1
3258 -1.2
3259 1
3260 -1.2
3261 1
3262 -1.2
3263 1
3264 -1.2
3265 1
3266 -1.2
3267 1
3268 -1.2
3269 1
3270 -1.2
3271 1
3272 -1.2
3273 1
3274 -1.2
3275 1
3276 -1.2
3277 1
3278 -1.2
3279 1
3280 -1.2
3281 1
3282 -1.2
3283 1
3284 -1.2
3285 1
3286 -1.2
3287 1
3288 -1.2
3289 1
3290 -1.2
3291 1
3292 -1.2
3293 1
3294 -1.2
3295 1
3296 -1.2
3297 1
3298 -1.2
3299 1
3300 -1.2
3301 1
3302 -1.2
3303 1
3304 -1.2
3305 1
3306 -1.2
3307 1
3308 -1.2
3309 1
3310 -1.2
3311 1
3312 -1.2
3313 1
3314 -1.2
3315 1
3316 -1.2
3317 1
3318 -1.2
3319 1
3320 -1.2
3321 1
3322 -1.2
3323 1
3324 -1.2
3325 1
3326 -1.2
3327 1
3328 -1.2
3329 1
3330 -1.2
3331 1
3332 -1.2
3333 1
3334 -1.2
3335 1
3336 -1.2
3337 1
3338 -1.2
3339 1
3340 -1.2
3341 1
3342 -1.2
3343 1
3344 -1.2
3345 1
3346 -1.2
3347 1
3348 -1.2
3349 1
3350 -1.2
3351 1
3352 -1.2
3353 1
3354 -1.2
3355 1
3356 -1.2
3357 1
3358 -1.2
3359 1
3360 -1.2
3361 1
3362 -1.2
3363 1
3364 -1.2
3365 1
3366 -1.2
3367 1
3368 -1.2
3369 1
3370 -1.2
3371 1
3372 -1.2
3373 1
3374 -1.2
3375 1
3376 -1.2
3377 1
3378 -1.2
3379 1
3380 -1.2
3381 1
3382 -1.2
3383 1
3384 -1.2
3385 1
3386 -1.2
3387 1
3388 -1.2
3389 1
3390 -1.2
3391 1
3392 -1.2
3393 1
3394 -1.2
3395 1
3396 -1.2
3397 1
3398 -1.2
3399 1
3400 -1.2
3401 1
3402 -1.2
3403 1
3404 -1.2
3405 1
3406 -1.2
3407 1
3408 -1.2
3409 1
3410 -1.2
3411 1
3412 -1.2
3413 1
3414 -1.2
3415 1
3416 -1.2
3417 1
3418 -1.2
3419 1
3420 -1.2
3421 1
3422 -1.2
3423 1
3424 -1.2
3425 1
3426 -1.2
3427 1
3428 -1.2
3429 1
3430 -1.2
3431 1
3432 -1.2
3433 1
3434 -1.2
3435 1
3436 -1.2
3437 1
3438 -1.2
3439 1
3440 -1.2
3441 1
3442 -1.2
3443 1
3444 -1.2
3445 1
3446 -1.2
3447 1
3448 -1.2
3449 1
3450 -1.2
3451 1
3452 -1.2
3453 1
3454 -1.2
3455 1
3456 -1.2
3457 1
3458 -1.2
3459 1
3460 -1.2
3461 1
3462 -1.2
3463 1
3464 -1.2
3465 1
3466 -1.2
3467 1
3468 -1.2
3469 1
3470 -1.2
3471 1
3472 -1.2
3473 1
3474 -1.2
3475 1
3476 -1.2
3477 1
3478 -1.2
3479 1
3480 -1.2
3481 1
3482 -1.2
3483 1
3484 -1.2
3485 1
3486 -1.2
3487 1
3488 -1.2
3489 1
3490 -1.2
3491 1
3492 -1.2
3493 1
3494 -1.2
3495 1
3496 -1.2
3497 1
3498 -1.2
3499 1
3500 -1.2
3501 1
3502 -1.2
3503 1
3504 -1.2
3505 1
3506 -1.2
3507 1
3508 -1.2
3509 1
3510 -1.2
3511 1
3512 -1.2
3513 1
3514 -1.2
3515 1
3516 -1.2
3517 1
3518 -1.2
3519 1
3520 -1.2
3521 1
3522 -1.2
3523 1
3524 -1.2
3525 1
3526 -1.2
3527 1
3528 -1.2
3529 1
3530 -1.2
3531 1
3532 -1.2
3533 1
3534 -1.2
3535 1
3536 -1.2
3537 1
3538 -1.2
3539 1
3540 -1.2
3541 1
3542 -1.2
3543 1
3544 -1.2
3545 1
3546 -1.2
3547 1
3548 -1.2
3549 1
3550 -1.2
3551 1
3552 -1.2
3553 1
3554 -1.2
3555 1
3556 -1.2
3557 1
3558 -1.2
3559 1
3560 -1.2
3561 1
3562 -1.2
3563 1
3564 -1.2
3565 1
3566 -1.2
3567 1
3568 -1.2
3569 1
3570 -1.2
3571 1
3572 -1.2
3573 1
3574 -1.2
3575 1
3576 -1.2
3577 1
3578 -1.2
3579 1
3580 -1.2
3581 1
3582 -1.2
3583 1
3584 -1.2
3585 1
3586 -1.2
3587 1
3588 -1.2
3589 1
3590 -1.2
3591 1
3592 -1.2
3593 1
3594 -1.2
3595 1
3596 -1.2
3597 1
3598 -1.2
3599 1
3600 -1.2
3601 1
3602 -1.2
3603 1
3604 -1.2
3605 1
3606 -1.2
3607 1
3608 -1.2
3609 1
3610 -1.2
3611 1
3612 -1.2
3613 1
3614 -1.2
3615 1
3616 -1.2
3617 1
3618 -1.2
3619 1
3620 -1.2
3621 1
3622 -1.2
3623 1
3624 -1.2
3625 1
3626 -1.2
3627 1
3628 -1.2
3629 1
3630 -1.2
3631 1
3632 -1.2
3633 1
3634 -1.2
3635 1
3636 -1.2
3637 1
3638 -1.2
3639 1
3640 -1.2
3641 1
3642 -1.2
3643 1
3644 -1.2
3645 1
3646 -1.2
3647 1
3648 -1.2
3649 1
3650 -1.2
3651 1
3652 -1.2
3653 1
3654 -1.2
3655 1
3656 -1.2
3657 1
3658 -1.2
3659 1
3660 -1.2
3661 1
3662 -1.2
3663 1
3664 -1.2
3665 1
3666 -1.2
3667 1
3668 -1.2
3669 1
3670 -1.2
3671 1
3672 -1.2
3673 1
3674 -1.2
3675 1
3676 -1.2
3677 1
3678 -1.2
3679 1
3680 -1.2
3681 1
3682 -1.2
3683 1
3684 -1.2
3685 1
3686 -1.2
3687 1
3688 -1.2
3689 1
3690 -1.2
3691 1
3692 -1.2
3693 1
3694 -1.2
3695 1
3696 -1.2
3697 1
3698 -1.2
3699 1
3700 -1.2
3701 1
3702 -1.2
3703 1
3704 -1.2
3705 1
3706 -1.2
3707 1
3708 -1.2
3709 1
3710 -1.2
3711 1
3712 -1.2
3713 1
3714 -1.2
3715 1
3716 -1.2
3717 1
3718 -1.2
3719 1
3720 -1.2
3721 1
3722 -1.2
3723 1
3724 -1.2
3725 1
3726 -1.2
3727 1
3728 -1.2
3729 1
3730 -1.2
3731 1
3732 -1.2
3733 1
3734 -1.2
3735 1
3736 -1.2
3737 1
3738 -1.2
3739 1
3740 -1.2
3741 1
3742 -1.2
3743 1
3744 -1.2
3745 1
3746 -1.2
3747 1
3748 -1.2
3749 1
3750 -1.2
3751 1
3752 -1.2
3753 1
3754 -1.2
3755 1
3756 -1.2
3757 1
3758 -1.2
3759 1
3760 -1.2
3761 1
3762 -1.2
3763 1
3764 -1.2
3765 1
3766 -1.2
3767 1
3768 -1.2
3769 1
3770 -1.2
3771 1
3772 -1.2
3773 1
3774 -1.2
3775 1
3776 -1.2
3777 1
3778 -1.2
3779 1
3780 -1.2
3781 1
3782 -1.2
3783 1
3784 -1.2
3785 1
3786 -1.2
3787 1
3788 -1.2
3789 1
3790 -1.2
3791 1
3792 -1.2
3793 1
3794 -1.2
3795 1
3796 -1.2
3797 1
3798 -1.2
3799 1
3800 -1.2
3801 1
3802 -1.2
3803 1
3804 -1.2
3805 1
3806 -1.2
3807 1
3808 -1.2
3809 1
3810 -1.2
3811 1
3812 -1.2
3813 1
3814 -1.2
3815 1
3816 -1.2
3817 1
3818 -1.2
3819 1
3820 -1.2
3821 1
3822 -1.2
3823 1
3824 -1.2
3825 1
3826 -1.2
3827 1
3828 -1.2
3829 1
3830 -1.2
3831 1
3832 -1.2
3833 1
3834 -1.2
3835 1
3836 -1.2
3837 1
3838 -1.2
3839 1
3840 -1.2
3841 1
3842 -1.2
3843 1
3844 -1.2
3845 1
3846 -1.2
3847 1
3848 -1.2
3849 1
3850 -1.2
3851 1
3852 -1.2
3853 1
3854 -1.2
3855 1
3856 -1.2
3857 1
3858 -1.2
3859 1
3860 -1.2
3861 1
3862 -1.2
3863 1
3864 -1.2
3865 1
3866 -1.2
3867 1
3868 -1.2
3869 1
3870 -1.2
3871 1
3872 -1.2
3873 1
3874 -1.2
3875 1
3876 -1.2
3877 1
3878 -1.2
3879 1
3880 -1.2
3881 1
3882 -1.2
3883 1
3884 -1.2
3885 1
3886 -1.2
3887 1
3888 -1.2
3889 1
3890 -1.2
3891 1
3892 -1.2
3893 1
3894 -1.2
3895 1
3896 -1.2
3897 1
3898 -1.2
3899 1
3900 -1.2
3901 1
3902 -1.2
3903 1
3904 -1.2
3905 1
3906 -1.2
3907 1
3908 -1.2
3909 1
3910 -1.2
3911 1
3912 -1.2
3913 1
3914 -1.2
3915 1
3916 -1.2
3917 1
3918 -1.2
3919 1
3920 -1.2
3921 1
3922 -1.2
3923 1
3924 -1.2
3925 1
3926 -1.2
3927 1
3928 -1.2
3929 1
3930 -1.2
3931 1
3932 -1.2
3933 1
3934 -1.2
3935 1
3936 -1.2
3937 1
3938 -1.2
3939 1
3940 -1.2
3941 1
3942 -1.2
3943 1
3944 -1.2
3945 1
3946 -1.2
3947 1
3948 -1.2
3949 1
3950 -1.2
3951 1
3952 -1.2
3953 1
3954 -1.2
3955 1
3956 -1.2
3957 1
3958 -1.2
3959 1
3960 -1.2
3961 1
3962 -1.2
3963 1
3964 -1.2
3965 1
3966 -1.2
3967 1
3968 -1.2
3969 1
3970 -1.2
3971 1
3972 -1.2
3973 1
3974 -1.2
3975 1
3976 -1.2
3977 1
3978 -1.2
3979 1
3980 -1.2
3981 1
3982 -1.2
3983 1
3984 -1.2
3985 1
3986 -1.2
3987 1
3988 -1.2
3989 1
3990 -1.2
3991 1
3992 -1.2
3993 1
3994 -1.2
3995 1
3996 -1.2
3997 1
3998 -1.2
3999 1
4000 -1.2
4001 1
4002 -1.2
4003 1
4004 -1.2
4005 1
4006 -1.2
4007 1
4008 -1.2
4009 1
4010 -1.2
4011 1
4012 -1.2
4013 1
4014 -1.2
4015 1
4016 -1.2
4017 1
4018 -1.2
4019 1
4020 -1.2
4021 1
4022 -1.2
4023 1
4024 -1.2
4025 1
4026 -1.2
4027 1
4028 -1.2
4029 1
4030 -1.2
4031 1
4032 -1.2
4033 1
4034 -1.2
4035 1
4036 -1.2
4037 1
4038 -1.2
4039 1
4040 -1.2
4041 1
4042 -1.2
4043 1
4044 -1.2
4045 1
4046 -1.2
4047 1
4048 -1.2
4049 1
4050 -1.2
4051 1
4052 -1.2
4053 1
4054 -1.2
4055 1
4056 -1.2
4057 1
4058 -1.2
4059 1
4060 -1.2
4061 1
4062 -1.2
4063 1
4064 -1.2
4065 1
4066 -1.2
4067 1
4068 -1.2
4069 1
4070 -1.2
4071 1
4072 -1.2
4073 1
4074 -1.2
4075 1
4076 -1.2
4077 1
4078 -1.2
4079 1
4080 -1.2
4081 1
4082 -1.2
4083 1
4084 -1.2
4085 1
4086 -1.2
4087 1
4088 -1.2
4089 1
4090 -1.2
4091 1
4092 -1.2
4093 1
4094 -1.2
4095 1
4096 -1.2
4097 1
4098 -1.2
4099 1
4100 -1.2
4101 1
4102 -1.2
4103 1
4104 -1.2
4105 1
4106 -1.2
4107 1
4108 -1.2
4109 1
4110 -1.2
4111 1
4112 -1.2
4113 1
4114 -1.2
4115 1
4116 -1.2
4117 1
4118 -1.2
4119 1
4120 -1.2
4121 1
4122 -1.2
4123 1
4124 -1.2
4125 1
4126 -1.2
4127 1
4128 -1.2
4129 1
4130 -1.2
4131 1
4132 -1.2
4133 1
4134 -1.2
4135 1
4136 -1.2
4137 1
4138 -1.2
4139 1
4140 -1.2
4141 1
4142 -1.2
4143 1
4144 -1.2
4145 1
4146 -1.2
4147 1
4148 -1.2
4149 1
4150 -1.2
4151 1
4152 -1.2
4153 1
4154 -1.2
4155 1
4156 -1.2
4157 1
4158 -1.2
4159 1
4160 -1.2
4161 1
4162 -1.2
4163 1
4164 -1.2
4165 1
4166 -1.2
4167 1
4168 -1.2
4169 1
4170 -1.2
4171 1
4172 -1.2
4173 1
4174 -1.2
4175 1
4176 -1.2
4177 1
4178 -1.2
4179 1
4180 -1.2
4181 1
4182 -1.2
4183 1
4184 -1.2
4185 1
4186 -1.2
4187 1
4188 -1.2
4189 1
4190 -1.2
4191 1
4192 -1.2
4193 1
4194 -1.2
4195 1
4196 -1.2
4197 1
4198 -1.2
4199 1
4200 -1.2
4201 1
4202 -1.2
4203 1
4204 -1.2
4205 1
4206 -1.2
4207 1
4208 -1.2
4209 1
4210 -1.2
4211 1
4212 -1.2
4213 1
4214 -1.2
4215 1
4216 -1.2
4217 1
4218 -1.2
4219 1
4220 -1.2
4221 1
4222 -1.2
4223 1
4224 -1.2
4225 1
4226 -1.2
4227 1
4228 -1.2
4229 1
4230 -1.2
4231 1
4232 -1.2
4233 1
4234 -1.2
4235 1
4236 -1.2
4237 1
4238 -1.2
4239 1
4240 -1.2
4241 1
4242 -1.2
4243 1
4244 -1.2
4245 1
4246 -1.2
4247 1
4248 -1.2
4249 1
4250 -1.2
4251 1
4252 -1.2
4253 1
4254 -1.2
4255 1
4256 -1.2
4257 1
4258 -1.2
4259 1
4260 -1.2
4261 1
4262 -1.2
4263 1
4264 -1.2
4265 1
4266 -1.2
4267 1
4268 -1.2
4269 1
4270 -1.2
4271 1
4272 -1.2
4273 1
4274 -1.2
4275 1
4276 -1.2
4277 1
4278 -1.2
4279 1
4280 -1.2
4281 1
4282 -1.2
4283 1
4284 -1.2
4285 1
4286 -1.2
4287 1
4288 -1.2
4289 1
4290 -1.2
4291 1
4292 -1.2
4293 1
4294 -1.2
4295 1
4296 -1.2
4297 1
4298 -1.2
4299 1
4300 -1.2
4301 1
4302 -1.2
4303 1
4304 -1.2
4305 1
4306 -1.2
4307 1
4308 -1.2
4309 1
4310 -1.2
4311 1
4312 -1.2
4313 1
4314 -1.2
4315 1
4316 -1.2
4317 1
4318 -1.2
4319 1
4320 -1.2
4321 1
4322 -1.2
4323 1
4324 -1.2
4325 1
4326 -1.2
4327 1
4328 -1.2
4329 1
4330 -1.2
4331 1
4332 -1.2
4333 1
4334 -1.2
4335 1
4336 -1.2
4337 1
4338 -1.2
4339 1
4340 -1.2
4341 1
4342 -1.2
4343 1
4344 -1.2
4345 1
4346 -1.2
4347 1
4348 -1.2
4349 1
4350 -1.2
4351 1
4352 -1.2
4353 1
4354 -1.2
4355 1
4356 -1.2
4357 1
4358 -1.2
4359 1
4360 -1.2
4361 1
4362 -1.2
4363 1
4364 -1.2
4365 1
4366 -1.2
4367 1
4368 -1.2
4369 1
4370 -1.2
4371 1
4372 -1.2
4373 1
4374 -1.2
4375 1
4376 -1.2
4377 1
4378 -1.2
4379 1
4380 -1.2
4381 1
4382 -1.2
4383 1
4384 -1.2
4385 1
4386 -1.2
4387 1
4388 -1.2
4389 1
4390 -1.2
4391 1
4392 -1.2
4393 1
4394 -1.2
4395 1
4396 -1.2
4397 1
4398 -1.2
4399 1
4400 -1.2
4401 1
4402 -1.2
4403 1
4404 -1.2
4405 1
4406 -1.2
4407 1
4408 -1.2
4409 1
4410 -1.2
4411 1
4412 -1.2
4413 1
4414 -1.2
4415 1
4416 -1.2
4417 1
4418 -1.2
4419 1
4420 -1.2
4421 1
4422 -1.2
4423 1
4424 -1.2
4425 1
4426 -1.2
4427 1
4428 -1.2
4429 1
4430 -1.2
4431 1
4432 -1.2
4433 1
4434 -1.2
4435 1
4436 -1.2
4437 1
4438 -1.2
4439 1
4440 -1.2
4441 1
4442 -1.2
4443 1
4444 -1.2
4445 1
4446 -1.2
4447 1
4448 -1.2
4449 1
4450 -1.2
4451 1
4452 -1.2
4453 1
4454 -1.2
4455 1
4456 -1.2
4457 1
4458 -1.2
4459 1
4460 -1.2
4461 1
4462 -1.2
4463 1
4464 -1.2
4465 1
4466 -1.2
4467 1
4468 -1.2
4469 1
4470 -1.2
4471 1
4472 -1.2
4473 1
4474 -1.2
4475 1
4476 -1.2
4477 1
4478 -1.2
4479 1
4480 -1.2
4481 1
4482 -1.2
4483 1
4484 -1.2
4485 1
4486 -1.2
4487 1
4488 -1.2
4489 1
4490 -1.2
4491 1
4492 -1.2
4493 1
4494 -1.2
4495 1
4496 -1.2
4497 1
4498 -1.2
4499 1
4500 -1.2
4501 1
4502 -1.2
4503 1
4504 -1.2
4505 1
4506 -1.2
4507 1
4508 -1.2
4509 1
4510 -1.2
4511 1
4512 -1.2
4513 1
4514 -1.2
4515 1
4516 -1.2
4517 1
4518 -1.2
4519 1
4520 -1.2
4521 1
4522 -1.2
4523 1
4524 -1.2
4525 1
4526 -1.2
4527 1
4528 -1.2
4529 1
4530 -1.2
4531 1
4532 -1.2
4533 1
4534 -1.2
4535 1
4536 -1.2
4537 1
4538 -1.2
4539 1
4540 -1.2
4541 1
4542 -1.2
4543 1
4544 -1.2
4545 1
4546 -1.2
4547 1
4548 -1.2
4549 1
4550 -1.2
4551 1
4552 -1.2
4553 1
4554 -1.2
4555 1
4556 -1.2
4557 1
4558 -1.2
4559 1
4560 -1.2
4561 1
4562 -1.2
4563 1
4564 -1.2
4565 1
4566 -1.2
4567 1
4568 -1.2
4569 1
4570 -1.2
4571 1
4572 -1.2
4573 1
4574 -1.2
4575 1
4576 -1.2
4577 1
4578 -1.2
4579 1
4580 -1.2
4581 1
4582 -1.2
4583 1
4584 -1.2
4585 1
4586 -1.2
4587 1
4588 -1.2
4589 1
4590 -1.2
4591 1
4592 -1.2
4593 1
4594 -1.2
4595 1
4596 -1.2
4597 1
4598 -1.2
4599 1
4600 -1.2
4601 1
4602 -1.2
4603 1
4604 -1.2
4605 1
4606 -1.2
4607 1
4608 -1.2
4609 1
4610 -1.2
4611 1
4612 -1.2
4613 1
4614 -1.2
4615 1
4616 -1.2
4617 1
4618 -1.2
4619 1
4620 -1.2
4621 1
4622 -1.2
4623 1
4624 -1.2
4625 1
4626 -1.2
4627 1
4628 -1.2
4629 1
4630 -1.2
4631 1
4632 -1.2
4633 1
4634 -1.2
4635 1
4636 -1.2
4637 1
4638 -1.2
4639 1
4640 -1.2
4641 1
4642 -1.2
4643 1
4644 -1.2
4645 1
4646 -1.2
4647 1
4648 -1.2
4649 1
4650 -1.2
4651 1
4652 -1.2
4653 1
4654 -1.2
4655 1
4656 -1.2
4657 1
4658 -1.2
4659 1
4660 -1.2
4661 1
4662 -1.2
4663 1
4664 -1.2
4665 1
4666 -1.2
4667 1
4668 -1.2
4669 1
4670 -1.2
4671 1
4672 -1.2
4673 1
4674 -1.2
4675 1
4676 -1.2
4677 1
4678 -1.2
4679 1
4680 -1.2
4681 1
4682 -1.2
4683 1
4684 -1.2
4685 1
4686 -1.2
4687 1
4688 -1.2
4689 1
4690 -1.2
4691 1
4692 -1.2
4693 1
4694 -1.2
4695 1
4696 -1.2
4697 1
4698 -1.2
4699 1
4700 -1.2
4701 1
4702 -1.2
4703 1
4704 -1.2
4705 1
4706 -1.2
4707 1
4708 -1.2
4709 1
4710 -1.2
4711 1
4712 -1.2
4713 1
4714 -1.2
4715 1
4716 -1.2
4717 1
4718 -1.2
4719 1
4720 -1.2
4721 1
4722 -1.2
4723 1
4724 -1.2
4725 1
4726 -1.2
4727 1
4728 -1.2
4729 1
4730 -1.2
4731 1
4732 -1.2
4733 1
4734 -1.2
4735 1
4736 -1.2
4737 1
4738 -1.2
4739 1
4740 -1.2
4741 1
4742 -1.2
4743 1
4744 -1.2
4745 1
4746 -1.2
4747 1
4748 -1.2
4749 1
4750 -1.2
4751 1
4752 -1.2
4753 1
4754 -1.2
4755 1
4756 -1.2
4757 1
4758 -1.2
4759 1
4760 -1.2
4761 1
4762 -1.2
4763 1
4764 -1.2
4765 1
4766 -1.2
4767 1
4768 -1.2
4769 1
4770 -1.2
4771 1
4772 -1.2
4773 1
4774 -1.2
4775 1
4776 -1.2
4777 1
4778 -1.2
4779 1
4780 -1.2
4781 1
4782 -1.2
4783 1
4784 -1.2
4785 1
4786 -1.2
4787 1
4788 -1.2
4789 1
4790 -1.2
4791 1
4792 -1.2
4793 1
4794 -1.2
4795 1
4796 -1.2
4797 1
4798 -1.2
4799 1
4800 -1.2
4801 1
4802 -1.2
4803 1
4804 -1.2
4805 1
4806 -1.2
4807 1
4808 -1.2
4809 1
4810 -1.2
4811 1
4812 -1.2
4813 1
4814 -1.2
4815 1
4816 -1.2
4817 1
4818 -1.2
4819 1
4820 -1.2
4821 1
4822 -1.2
4823 1
4824 -1.2
4825 1
4826 -1.2
4827 1
4828 -1.2
4829 1
4830 -1.2
4831 1
4832 -1.2
4833 1
4834 -1.2
4835 1
4836 -1.2
4837 1
4838 -1.2
4839 1
4840 -1.2
4841 1
4842 -1.2
4843 1
4844 -1.2
4845 1
4846 -1.2
4847 1
4848 -1.2
4849 1
4850 -1.2
4851 1
4852 -1.2
4853 1
4854 -1.2
4855 1
4856 -1.2
4857 1
4858 -1.2
4859 1
4860 -1.2
4861 1
4862 -1.2
4863 1
4864 -1.2
4865 1
4866 -1.2
4867 1
4868 -1.2
4869 1
4870 -1.2
4871 1
4872 -1.2
4873 1
4874 -1.2
4875 1
4876 -1.2
4877 1
4878 -1.2
4879 1
4880 -1.2
4881 1
4882 -1.2
4883 1
4884 -1.2
4885 1
4886 -1.2
4887 1
4888 -1.2
4889 1
4890 -1.2
4891 1
4892 -1.2
4893 1
4894 -1.2
4895 1
4896 -1.2
4897 1
4898 -1.2
4899 1
4900 -1.2
4901 1
4902 -1.2
4903 1
4904 -1.2
4905 1
4906 -1.2
4907 1
4908 -1.2
4909 1
4910 -1.2
4911 1
4912 -1.2
4913 1
4914 -1.2
4915 1
4916 -1.2
4917 1
4918 -1.2
4919 1
4920 -1.2
4921 1
4922 -1.2
4923 1
4924 -1.2
4925 1
4926 -1.2
4927 1
4928 -1.2
4929 1
4930 -1.2
4931 1
4932 -1.2
4933 1
4934 -1.2
4935 1
4936 -1.2
4937 1
4938 -1.2
4939 1
4940 -1.2
4941 1
4942 -1.2
4943 1
4944 -1.2
4945 1
4946 -1.2
4947 1
4948 -1.2
4949 1
4950 -1.2
4951 1
4952 -1.2
4953 1
4954 -1.2
4955 1
4956 -1.2
4957 1
4958 -1.2
4959 1
4960 -1.2
4961 1
4962 -1.2
4963 1
4964 -1.2
4965 1
4966 -1.2
4967 1
4968 -1.2
4969 1
4970 -1.2
4971 1
4972 -1.2
4973 1
4974 -1.2
4975 1
4976 -1.2
4977 1
4978 -1.2
4979 1
4980 -1.2
4981 1
4982 -1.2
4983 1
4984 -1.2
4985 1
4986 -1.2
4987 1
4988 -1.2
4989 1
4990 -1.2
4991 1
4992 -1.2
4993 1
4994 -1.2
4995 1
4996 -1.2
4997 1
4998 -1.2
4999 1
5000 -1.2
5001 1
5002 -1.2
5003 1
5004 -1.2
5005 1
5006 -1.2
5007 1
5008 -1.2
5009 1
5010 -1.2
5011 1
5012 -1.2
5013 1
5014 -1.2
5015 1
5016 -1.2
5017 1
5018 -1.2
5019 1
5020 -1.2
5021 1
5022 -1.2
5023 1
5024 -1.2
5025 1
5026 -1.2
5027 1
5028 -1.2
5029 1
5030 -1.2
5031 1
5032 -1.2
5033 1
5034 -1.2
5035 1
5036 -1.2
5037 1
5038 -1.2
5039 1
5040 -1.2
5041 1
5042 -1.2
5043 1
5044 -1.2
5045 1
5046 -1.2
5047 1
5048 -1.2
5049 1
5050 -1.2
5051 1
5052 -1.2
5053 1
5054 -1.2
5055 1
5056 -1.2
5057 1
5058 -1.2
5059 1
5060 -1.2
5061 1
5062 -1.2
5063 1
5064 -1.2
5065 1
5066 -1.2
5067 1
5068 -1.2
5069 1
5070 -1.2
5071 1
5072 -1.2
5073 1
5074 -1.2
5075 1
5076 -1.2
5077 1
5078 -1.2
5079 1
5080 -1.2
5081 1
5082 -1.2
5083 1
5084 -1.2
5085 1
5086 -1.2
5087 1
5088 -1.2
5089 1
5090 -1.2
5091 1
5092 -1.2
5093 1
5094 -1.2
5095 1
5096 -1.2
5097 1
5098 -1.2
5099 1
5100 -1.2
5101 1
5102 -1.2
5103 1
5104 -1.2
5105 1
5106 -1.2
5107 1
5108 -1.2
5109 1
5110 -1.2
5111 1
5112 -1.2
5113 1
5114 -1.2
5115 1
5116 -1.2
5117 1
5118 -1.2
5119 1
5120 -1.2
5121 1
5122 -1.2
5123 1
5124 -1.2
5125 1
5126 -1.2
5127 1
5128 -1.2
5129 1
5130 -1.2
5131 1
5132 -1.2
5133 1
5134 -1.2
5135 1
5136 -1.2
5137 1
5138 -1.2
5139 1
5140 -1.2
5141 1
5142 -1.2
5143 1
5144 -1.2
5145 1
5146 -1.2
5147 1
5148 -1.2
5149 1
5150 -1.2
5151 1
5152 -1.2
5153 1
5154 -1.2
5155 1
5156 -1.2
5157 1
5158 -1.2
5159 1
5160 -1.2
5161 1
5162 -1.2
5163 1
5164 -1.2
5165 1
5166 -1.2
5167 1
5168 -1.2
5169 1
5170 -1.2
5171 1
5172 -1.2
5173 1
5174 -1.2
5175 1
5176 -1.2
5177 1
5178 -1.2
5179 1
5180 -1.2
5181 1
5182 -1.2
5183 1
5184 -1.2
5185 1
5186 -1.2
5187 1
5188 -1.2
5189 1
5190 -1.2
5191 1
5192 -1.2
5193 1
5194 -1.2
5195 1
5196 -1.2
5197 1
5198 -1.2
5199 1
5200 -1.2
5201 1
5202 -1.2
5203 1
5204 -1.2
5205 1
5206 -1.2
5207 1
5208 -1.2
5209 1
5210 -1.2
5211 1
5212 -1.2
5213 1
5214 -1.2
5215 1
5216 -1.2
5217 1
5218 -1.2
5219 1
5220 -1.2
5221 1
5222 -1.2
5223 1
5224 -1.2
5225 1
5226 -1.2
5227 1
5228 -1.2
5229 1
5230 -1.2
5231 1
5232 -1.2
5233 1
5234 -1.2
5235 1
5236 -1.2
5237 1
5238 -1.2
5239 1
5240 -1.2
5241 1
5242 -1.2
5243 1
5244 -1.2
5245 1
5246 -1.2
5247 1
5248 -1.2
5249 1
5250 -1.2
5251 1
5252 -1.2
5253 1
5254 -1.2
5255 1
5256 -1.2
5257 1
5258 -1.2
5259 1
5260 -1.2
5261 1
5262 -1.2
5263 1
5264 -1.2
5265 1
5266 -1.2
5267 1
5268 -1.2
5269 1
5270 -1.2
5271 1
5272 -1.2
5273 1
5274 -1.2
5275 1
5276 -1.2
5277 1
5278 -1.2
5279 1
5280 -1.2
5281 1
5282 -1.2
5283 1
5284 -1.2
5285 1
5286 -1.2
5287 1
5288 -1.2
5289 1
5290 -1.2
5291 1
5292 -1.2
5293 1
5294 -1.2
5295 1
5296 -1.2
5297 1
5298 -1.2
5299 1
5300 -1.2
5301 1
5302 -1.2
5303 1
5304 -1.2
5305 1
5306 -1.2
5307 1
5308 -1.2
5309 1
5310 -1.2
5311 1
5312 -1.2
5313 1
5314 -1.2
5315 1
5316 -1.2
5317 1
5318 -1.2
5319 1
5320 -1.2
5321 1
5322 -1.2
5323 1
5324 -1.2
5325 1
5326 -1.2
5327 1
5328 -1.2
5329 1
5330 -1.2
5331 1
5332 -1.2
5333 1
5334 -1.2
5335 1
5336 -1.2
5337 1
5338 -1.2
5339 1
5340 -1.2
5341 1
5342 -1.2
5343 1
5344 -1.2
5345 1
5346 -1.2
5347 1
5348 -1.2
5349 1
5350 -1.2
5351 1
5352 -1.2
5353 1
5354 -1.2
5355 1
5356 -1.2
5357 1
5358 -1.2
5359 1
5360 -1.2
5361 1
5362 -1.2
5363 1
5364 -1.2
5365 1
5366 -1.2
5367 1
5368 -1.2
5369 1
5370 -1.2
5371 1
5372 -1.2
5373 1
5374 -1.2
5375 1
5376 -1.2
5377 1
5378 -1.2
5379 1
5380 -1.2
5381 1
5382 -1.2
5383 1
5384 -1.2
5385 1
5386 -1.2
5387 1
5388 -1.2
5389 1
5390 -1.2
5391 1
5392 -1.2
5393 1
5394 -1.2
5395 1
5396 -1.2
5397 1
5398 -1.2
5399 1
5400 -1.2
5401 1
5402 -1.2
5403 1
5404 -1.2
5405 1
5406 -1.2
5407 1
5408 -1.2
5409 1
5410 -1.2
5411 1
5412 -1.2
5413 1
5414 -1.2
5415 1
5416 -1.2
5417 1
5418 -1.2
5419 1
5420 -1.2
5421 1
5422 -1.2
5423 1
5424 -1.2
5425 1
5426 -1.2
5427 1
5428 -1.2
5429 1
5430 -1.2
5431 1
5432 -1.2
5433 1
5434 -1.2
5435 1
5436 -1.2
5437 1
5438 -1.2
5439 1
5440 -1.2
5441 1
5442 -1.2
5443 1
5444 -1.2
5445 1
5446 -1.2
5447 1
5448 -1.2
5449 1
5450 -1.2
5451 1
5452 -1.2
5453 1
5454 -1.2
5455 1
5456 -1.2
5457 1
5458 -1.2
5459 1
5460 -1.2
5461 1
5462 -1.2
5463 1
5464 -1.2
5465 1
5466 -1.2
5467 1
5468 -1.2
5469 1
5470 -1.2
5471 1
5472 -1.2
5473 1
5474 -1.2
5475 1
5476 -1.2
5477 1
5478 -1.2
5479 1
5480 -1.2
5481 1
5482 -1.2
5483 1
5484 -1.2
5485 1
5486 -1.2
5487 1
5488 -1.2
5489 1
5490 -1.2
5491 1
5492 -1.2
5493 1
5494 -1.2
5495 1
5496 -1.2
5497 1
5498 -1.2
5499 1
5500 -1.2
5501 1
5502 -1.2
5503 1
5504 -1.2
5505 1
5506 -1.2
5507 1
5508 -1.2
5509 1
5510 -1.2
5511 1
5512 -1.2
5513 1
5514 -1.2
5515 1
5516 -1.2
5517 1
5518 -1.2
5519 1
5520 -1.2
5521 1
5522 -1.2
5523 1
5524 -1.2
5525 1
5526 -1.2
5527 1
5528 -1.2
5529 1
5530 -1.2
5531 1
5532 -1.2
5533 1
5534 -1.2
5535 1
5536 -1.2
5537 1
5538 -1.2
5539 1
5540 -1.2
5541 1
5542 -1.2
5543 1
5544 -1.2
5545 1
5546 -1.2
5547 1
5548 -1.2
5549 1
5550 -1.2
5551 1
5552 -1.2
5553 1
5554 -1.2
5555 1
5556 -1.2
5557 1
5558 -1.2
5559 1
5560 -1.2
5561 1
5562 -1.2
5563 1
5564 -1.2
5565 1
5566 -1.2
5567 1
5568 -1.2
5569 1
5570 -1.2
5571 1
5572 -1.2
5573 1
5574 -1.2
5575 1
5576 -1.2
5577 1
5578 -1.2
5579 1
5580 -1.2
5581 1
5582 -1.2
5583 1
5584 -1.2
5585 1
5586 -1.2
5587 1
5588 -1.2
5589 1
5590 -1.2
5591 1
5592 -1.2
5593 1
5594 -1.2
5595 1
5596 -1.2
5597 1
5598 -1.2
5599 1
5600 -1.2
5601 1
5602 -1.2
5603 1
5604 -1.2
5605 1
5606 -1.2
5607 1
5608 -1.2
5609 1
5610 -1.2
5611 1
5612 -1.2
5613 1
5614 -1.2
5615 1
5616 -1.2
5617 1
5618 -1.2
5619 1
5620 -1.2
5621 1
5622 -1.2
5623 1
5624 -1.2
5625 1
5626 -1.2
5627 1
5628 -1.2
5629 1
5630 -1.2
5631 1
5632 -1.2
5633 1
5634 -1.2
5635 1
5636 -1.2
5637 1
5638 -1.2
5639 1
5640 -1.2
5641 1
5642 -1.2
5643 1
5644 -1.2
5645 1
5646 -1.2
5647 1
5648 -1.2
5649 1
5650 -1.2
5651 1
5652 -1.2
5653 1
5654 -1.2
5655 1
5656 -1.2
5657 1
5658 -1.2
5659 1
5660 -1.2
5661 1
5662 -1.2
5663 1
5664 -1.2
5665 1
5666 -1.2
5667 1
5668 -1.2
5669 1
5670 -1.2
5671 1
5672 -1.2
5673 1
5674 -1.2
5675 1
5676 -1.2
5677 1
5678 -1.2
5679 1
5680 -1.2
5681 1
5682 -1.2
5683 1
5684 -1.2
5685 1
5686 -1.2
5687 1
5688 -1.2
5689 1
5690 -1.2
5691 1
5692 -1.2
5693 1
5694 -1.2
5695 1
5696 -1.2
5697 1
5698 -1.2
5699 1
5700 -1.2
5701 1
5702 -1.2
5703 1
5704 -1.2
5705 1
5706 -1.2
5707 1
5708 -1.2
5709 1
5710 -1.2
5711 1
5712 -1.2
5713 1
5714 -1.2
5715 1
5716 -1.2
5717 1
5718 -1.2
5719 1
5720 -1.2
5721 1
5722 -1.2
5723 1
5724 -1.2
5725 1
5726 -1.2
5727 1
5728 -1.2
5729 1
5730 -1.2
5731 1
5732 -1.2
5733 1
5734 -1.2
5735 1
5736 -1.2
5737 1
5738 -1.2
5739 1
5740 -1.2
5741 1
5742 -1.2
5743 1
5744 -1.2
5745 1
5746 -1.2
5747 1
5748 -1.2
5749 1
5750 -1.2
5751 1
5752 -1.2
5753 1
5754 -1.2
5755 1
5756 -1.2
5757 1
5758 -1.2
5759 1
5760 -1.2
5761 1
5762 -1.2
5763 1
5764 -1.2
5765 1
5766 -1.2
5767 1
5768 -1.2
5769 1
5770 -1.2
5771 1
5772 -1.2
5773 1
5774 -1.2
5775 1
5776 -1.2
5777 1
5778 -1.2
5779 1
5780 -1.2
5781 1
5782 -1.2
5783 1
5784 -1.2
5785 1
5786 -1.2
5787 1
5788 -1.2
5789 1
5790 -1.2
5791 1
5792 -1.2
5793 1
5794 -1.2
5795 1
5796 -1.2
5797 1
5798 -1.2
5799 1
5800 -1.2
5801 1
5802 -1.2
5803 1
5804 -1.2
5805 1
5806 -1.2
5807 1
5808 -1.2
5809 1
5810 -1.2
5811 1
5812 -1.2
5813 1
5814 -1.2
5815 1
5816 -1.2
5817 1
5818 -1.2
5819 1
5820 -1.2
5821 1
5822 -1.2
5823 1
5824 -1.2
5825 1
5826 -1.2
5827 1
5828 -1.2
5829 1
5830 -1.2
5831 1
5832 -1.2
5833 1
5834 -1.2
5835 1
5836 -1.2
5837 1
5838 -1.2
5839 1
5840 -1.2
5841 1
5842 -1.2
5843 1
5844 -1.2
5845 1
5846 -1.2
5847 1
5848 -1.2
5849 1
5850 -1.2
5851 1
5852 -1.2
5853 1
5854 -1.2
5855 1
5856 -1.2
5857 1
5858 -1.2
5859 1
5860 -1.2
5861 1
5862 -1.2
5863 1
5864 -1.2
5865 1
5866 -1.2
5867 1
5868 -1.2
5869 1
5870 -1.2
5871 1
5872 -1.2
5873 1
5874 -1.2
5875 1
5876 -1.2
5877 1
5878 -1.2
5879 1
5880 -1.2
5881 1
5882 -1.2
5883 1
5884 -1.2
5885 1
5886 -1.2
5887 1
5888 -1.2
5889 1
5890 -1.2
5891 1
5892 -1.2
5893 1
5894 -1.2
5895 1
5896 -1.2
5897 1
5898 -1.2
5899 1
5900 -1.2
5901 1
5902 -1.2
5903 1
5904 -1.2
5905 1
5906 -1.2
5907 1
5908 -1.2
5909 1
5910 -1.2
5911 1
5912 -1.2
5913 1
5914 -1.2
5915 1
5916 -1.2
5917 1
5918 -1.2
5919 1
5920 -1.2
5921 1
5922 -1.2
5923 1
5924 -1.2
5925 1
5926 -1.2
5927 1
5928 -1.2
5929 1
5930 -1.2
5931 1
5932 -1.2
5933 1
5934 -1.2
5935 1
5936 -1.2
5937 1
5938 -1.2
5939 1
5940 -1.2
5941 1
5942 -1.2
5943 1
5944 -1.2
5945 1
5946 -1.2
5947 1
5948 -1.2
5949 1
5950 -1.2
5951 1
5952 -1.2
5953 1
5954 -1.2
5955 1
5956 -1.2
5957 1
5958 -1.2
5959 1
5960 -1.2
5961 1
5962 -1.2
5963 1
5964 -1.2
5965 1
5966 -1.2
5967 1
5968 -1.2
5969 1
5970 -1.2
5971 1
5972 -1.2
5973 1
5974 -1.2
5975 1
5976 -1.2
5977 1
5978 -1.2
5979 1
5980 -1.2
5981 1
5982 -1.2
5983 1
5984 -1.2
5985 1
5986 -1.2
5987 1
5988 -1.2
5989 1
5990 -1.2
5991 1
5992 -1.2
5993 1
5994 -1.2
5995 1
5996 -1.2
5997 1
5998 -1.2
5999 1
6000 -1.2
6001 1
6002 -1.2
6003 1
6004 -1.2
6005 1
6006 -1.2
6007 1
6008 -1.2
6009 1
6010 -1.2
6011 1
6012 -1.2
6013 1
6014 -1.2
6015 1
6016 -1.2
6017 1
6018 -1.2
6019 1
6020 -1.2
6021 1
6022 -1.2
6023 1
6024 -1.2
6025 1
6026 -1.2
6027 1
6028 -1.2
6029 1
6030 -1.2
6031 1
6032 -1.2
6033 1
6034 -1.2
6035 1
6036 -1.2
6037 1
6038 -1.2
6039 1
6040 -1.2
6041 1
6042 -1.2
6043 1
6044 -1.2
6045 1
6046 -1.2
6047 1
6048 -1.2
6049 1
6050 -1.2
6051 1
6052 -1.2
6053 1
6054 -1.2
6055 1
6056 -1.2
6057 1
6058 -1.2
6059 1
6060 -1.2
6061 1
6062 -1.2
6063 1
6064 -1.2
6065 1
6066 -1.2
6067 1
6068 -1.2
6069 1
6070 -1.2
6071 1
6072 -1.2
6073 1
6074 -1.2
6075 1
6076 -1.2
6077 1
6078 -1.2
6079 1
6080 -1.2
6081 1
6082 -1.2
6083 1
6084 -1.2
6085 1
6086 -1.2
6087 1
6088 -1.2
6089 1
6090 -1.2
6091 1
6092 -1.2
6093 1
6094 -1.2
6095 1
6096 -1.2
6097 1
6098 -1.2
6099 1
6100 -1.2
6101 1
6102 -1.2
6103 1
6104 -1.2
6105 1
6106 -1.2
6107 1
6108 -1.2
6109 1
6110 -1.2
6111 1
6112 -1.2
6113 1
6114 -1.2
6115 1
6116 -1.2
6117 1
6118 -1.2
6119 1
6120 -1.2
6121 1
6122 -1.2
6123 1
6124 -1.2
6125 1
6126 -1.2
6127 1
6128 -1.2
6129 1
6130 -1.2
6131 1
6132 -1.2
6133 1
6134 -1.2
6135 1
6136 -1.2
6137 1
6138 -1.2
6139 1
6140 -1.2
6141 1
6142 -1.2
6143 1
6144 -1.2
6145 1
6146 -1.2
6147 1
6148 -1.2
6149 1
6150 -1.2
6151 1
6152 -1.2
6153 1
6154 -1.2
6155 1
6156 -1.2
6157 1
6158 -1.2
6159 1
6160 -1.2
6161 1
6162 -1.2
6163 1
6164 -1.2
6165 1
6166 -1.2
6167 1
6168 -1.2
6169 1
6170 -1.2
6171 1
6172 -1.2
6173 1
6174 -1.2
6175 1
6176 -1.2
6177 1
6178 -1.2
6179 1
6180 -1.2
6181 1
6182 -1.2
6183 1
6184 -1.2
6185 1
6186 -1.2
6187 1
6188 -1.2
6189 1
6190 -1.2
6191 1
6192 -1.2
6193 1
6194 -1.2
6195 1
6196 -1.2
6197 1
6198 -1.2
6199 1
6200 -1.2
6201 1
6202 -1.2
6203 1
6204 -1.2
6205 1
6206 -1.2
6207 1
6208 -1.2
6209 1
6210 -1.2
6211 1
6212 -1.2
6213 1
6214 -1.2
6215 1
6216 -1.2
6217 1
6218 -1.2
6219 1
6220 -1.2
6221 1
6222 -1.2
6223 1
6224 -1.2
6225 1
6226 -1.2
6227 1
6228 -1.2
6229 1
6230 -1.2
6231 1
6232 -1.2
6233 1
6234 -1.2
6235 1
6236 -1.2
6237 1
6238 -1.2
6239 1
6240 -1.2
6241 1
6242 -1.2
6243 1
6244 -1.2
6245 1
6246 -1.2
6247 1
6248 -1.2
6249 1
6250 -1.2
6251 1
6252 -1.2
6253 1
6254 -1.2
6255 1
6256 -1.2
6257 1
6258 -1.2
6259 1
6260 -1.2
6261 1
6262 -1.2
6263 1
6264 -1.2
6265 1
6266 -1.2
6267 1
6268 -1.2
6269 1
6270 -1.2
6271 1
6272 -1.2
6273 1
6274 -1.2
6275 1
6276 -1.2
6277 1
6278 -1.2
6279 1
6280 -1.2
6281 1
6282 -1.2
6283 1
6284 -1.2
6285 1
6286 -1.2
6287 1
6288 -1.2
6289 1
6290 -1.2
6291 1
6292 -1.2
6293 1
6294 -1.2
6295 1
6296 -1.2
6297 1
6298 -1.2
6299 1
6300 -1.2
6301 1
6302 -1.2
6303 1
6304 -1.2
6305 1
6306 -1.2
6307 1
6308 -1.2
6309 1
6310 -1.2
6311 1
6312 -1.2
6313 1
6314 -1.2
6315 1
6316 -1.2
6317 1
6318 -1.2
6319 1
6320 -1.2
6321 1
6322 -1.2
6323 1
6324 -1.2
6325 1
6326 -1.2
6327 1
6328 -1.2
6329 1
6330 -1.2
6331 1
6332 -1.2
6333 1
6334 -1.2
6335 1
6336 -1.2
6337 1
6338 -1.2
6339 1
6340 -1.2
6341 1
6342 -1.2
6343 1
6344 -1.2
6345 1
6346 -1.2
6347 1
6348 -1.2
6349 1
6350 -1.2
6351 1
6352 -1.2
6353 1
6354 -1.2
6355 1
6356 -1.2
6357 1
6358 -1.2
6359 1
6360 -1.2
6361 1
6362 -1.2
6363 1
6364 -1.2
6365 1
6366 -1.2
6367 1
6368 -1.2
6369 1
6370 -1.2
6371 1
6372 -1.2
6373 1
6374 -1.2
6375 1
6376 -1.2
6377 1
6378 -1.2
6379 1
6380 -1.2
6381 1
6382 -1.2
6383 1
6384 -1.2
6385 1
6386 -1.2
6387 1
6388 -1.2
6389 1
6390 -1.2
6391 1
6392 -1.2
6393 1
6394 -1.2
6395 1
6396 -1.2
6397 1
6398 -1.2
6399 1
6400 -1.2
6401 1
6402 -1.2
6403 1
6404 -1.2
6405 1
6406 -1.2
6407 1
6408 -1.2
6409 1
6410 -1.2
6411 1
6412 -1.2
6413 1
6414 -1.2
6415 1
6416 -1.2
6417 1
6418 -1.2
6419 1
6420 -1.2
6421 1
6422 -1.2
6423 1
6424 -1.2
6425 1
6426 -1.2
6427 1
6428 -1.2
6429 1
6430 -1.2
6431 1
6432 -1.2
6433 1
6434 -1.2
6435 1
6436 -1.2
6437 1
6438 -1.2
6439 1
6440 -1.2
6441 1
6442 -1.2
6443 1
6444 -1.2
6445 1
6446 -1.2
6447 1
6448 -1.2
6449 1
6450 -1.2
6451 1
6452 -1.2
6453 1
6454 -1.2
6455 1
6456 -1.2
6457 1
6458 -1.2
6459 1
6460 -1.2
6461 1
6462 -1.2
6463 1
6464 -1.2
6465 1
6466 -1.2
6467 1
6468 -1.2
6469 1
6470 -1.2
6471 1
6472 -1.2
6473 1
6474 -1.2
6475 1
6476 -1.2
6477 1
6478 -1.2
6479 1
6480 -1.2
6481 1
6482 -1.2
6483 1
6484 -1.2
6485 1
6486 -1.2
6487 1
6488 -1.2
6489 1
6490 -1.2
6491 1
6492 -1.2
6493 1
6494 -1.2
6495 1
6496 -1.2
6497 1
6498 -1.2
6499 1
6500 -1.2
6501 1
6502 -1.2
6503 1
6504 -1.2
6505 1
6506 -1.2
6507 1
6508 -1.2
6509 1
6510 -1.2
6511 1
6512 -1.2
6513 1
6514 -1.2
6515 1
6516 -1.2
6517 1
6518 -1.2
6519 1
6520 -1.2
6521 1
6522 -1.2
6523 1
6524 -1.2
6525 1
6526 -1.2
6527 1
6528 -1.2
6529 1
6530 -1.2
6531 1
6532 -1.2
6533 1
6534 -1.2
6535 1
6536 -1.2
6537 1
6538 -1.2
6539 1
6540 -1.2
6541 1
6542 -1.2
6543 1
6544 -1.2
6545 1
6546 -1.2
6547 1
6548 -1.2
6549 1
6550 -1.2
6551 1
6552 -1.2
6553 1
6554 -1.2
6555 1
6556 -1.2
6557 1
6558 -1.2
6559 1
6560 -1.2
6561 1
6562 -1.2
6563 1
6564 -1.2
6565 1
6566 -1.2
6567 1
6568 -1.2
6569 1
6570 -1.2
6571 1
6572 -1.2
6573 1
6574 -1.2
6575 1
6576 -1.2
6577 1
6578 -1.2
6579 1
6580 -1.2
6581 1
6582 -1.2
6583 1
6584 -1.2
6585 1
6586 -1.2
6587 1
6588 -1.2
6589 1
6590 -1.2
6591 1
6592 -1.2
6593 1
6594 -1.2
6595 1
6596 -1.2
6597 1
6598 -1.2
6599 1
6600 -1.2
6601 1
6602 -1.2
6603 1
6604 -1.2
6605 1
6606 -1.2
6607 1
6608 -1.2
6609 1
6610 -1.2
6611 1
6612 -1.2
6613 1
6614 -1.2
6615 1
6616 -1.2
6617 1
6618 -1.2
6619 1
6620 -1.2
6621 1
6622 -1.2
6623 1
6624 -1.2
6625 1
6626 -1.2
6627 1
6628 -1.2
6629 1
6630 -1.2
6631 1
6632 -1.2
6633 1
6634 -1.2
6635 1
6636 -1.2
6637 1
6638 -1.2
6639 1
6640 -1.2
6641 1
6642 -1.2
6643 1
6644 -1.2
6645 1
6646 -1.2
6647 1
6648 -1.2
6649 1
6650 -1.2
6651 1
6652 -1.2
6653 1
6654 -1.2
6655 1
6656 -1.2
6657 1
6658 -1.2
6659 1
6660 -1.2
6661 1
6662 -1.2
6663 1
6664 -1.2
6665 1
6666 -1.2
6667 1
6668 -1.2
6669 1
6670 -1.2
6671 1
6672 -1.2
6673 1
6674 -1.2
6675 1
6676 -1.2
6677 1
6678 -1.2
6679 1
6680 -1.2
6681 1
6682 -1.2
6683 1
6684 -1.2
6685 1
6686 -1.2
6687 1
6688 -1.2
6689 1
6690 -1.2
6691 1
6692 -1.2
6693 1
6694 -1.2
6695 1
6696 -1.2
6697 1
6698 -1.2
6699 1
6700 -1.2
6701 1
6702 -1.2
6703 1
6704 -1.2
6705 1
6706 -1.2
6707 1
6708 -1.2
6709 1
6710 -1.2
6711 1
6712 -1.2
6713 1
6714 -1.2
6715 1
6716 -1.2
6717 1
6718 -1.2
6719 1
6720 -1.2
6721 1
6722 -1.2
6723 1
6724 -1.2
6725 1
6726 -1.2
6727 1
6728 -1.2
6729 1
6730 -1.2
6731 1
6732 -1.2
6733 1
6734 -1.2
6735 1
6736 -1.2
6737 1
6738 -1.2
6739 1
6740 -1.2
6741 1
6742 -1.2
6743 1
6744 -1.2
6745 1
6746 -1.2
6747 1
6748 -1.2
6749 1
6750 -1.2
6751 1
6752 -1.2
6753 1
6754 -1.2
6755 1
6756 -1.2
6757 1
6758 -1.2
6759 1
6760 -1.2
6761 1
6762 -1.2
6763 1
6764 -1.2
6765 1
6766 -1.2
6767 1
6768 -1.2
6769 1
6770 -1.2
6771 1
6772 -1.2
6773 1
6774 -1.2
6775 1
6776 -1.2
6777 1
6778 -1.2
6779 1
6780 -1.2
6781 1
6782 -1.2
6783 1
6784 -1.2
6785 1
6786 -1.2
6787 1
6788 -1.2
6789 1
6790 -1.2
6791 1
6792 -1.2
6793 1
6794 -1.2
6795 1
6796 -1.2
6797 1
6798 -1.2
6799 1
6800 -1.2
6801 1
6802 -1.2
6803 1
6804 -1.2
6805 1
6806 -1.2
6807 1
6808 -1.2
6809 1
6810 -1.2
6811 1
6812 -1.2
6813 1
6814 -1.2
6815 1
6816 -1.2
6817 1
6818 -1.2
6819 1
6820 -1.2
6821 1
6822 -1.2
6823 1
6824 -1.2
6825 1
6826 -1.2
6827 1
6828 -1.2
6829 1
6830 -1.2
6831 1
6832 -1.2
6833 1
6834 -1.2
6835 1
6836 -1.2
6837 1
6838 -1.2
6839 1
6840 -1.2
6841 1
6842 -1.2
6843 1
6844 -1.2
6845 1
6846 -1.2
6847 1
6848 -1.2
6849 1
6850 -1.2
6851 1
6852 -1.2
6853 1
6854 -1.2
6855 1
6856 -1.2
6857 1
6858 -1.2
6859 1
6860 -1.2
6861 1
6862 -1.2
6863 1
6864 -1.2
6865 1
6866 -1.2
6867 1
6868 -1.2
6869 1
6870 -1.2
6871 1
6872 -1.2
6873 1
6874 -1.2
6875 1
6876 -1.2
6877 1
6878 -1.2
6879 1
6880 -1.2
6881 1
6882 -1.2
6883 1
6884 -1.2
6885 1
6886 -1.2
6887 1
6888 -1.2
6889 1
6890 -1.2
6891 1
6892 -1.2
6893 1
6894 -1.2
6895 1
6896 -1.2
6897 1
6898 -1.2
6899 1
6900 -1.2
6901 1
6902 -1.2
6903 1
6904 -1.2
6905 1
6906 -1.2
6907 1
6908 -1.2
6909 1
6910 -1.2
6911 1
6912 -1.2
6913 1
6914 -1.2
6915 1
6916 -1.2
6917 1
6918 -1.2
6919 1
6920 -1.2
6921 1
6922 -1.2
6923 1
6924 -1.2
6925 1
6926 -1.2
6927 1
6928 -1.2
6929 1
6930 -1.2
6931 1
6932 -1.2
6933 1
6934 -1.2
6935 1
6936 -1.2
6937 1
6938 -1.2
6939 1
6940 -1.2
6941 1
6942 -1.2
6943 1
6944 -1.2
6945 1
6946 -1.2
6947 1
6948 -1.2
6949 1
6950 -1.2
6951 1
6952 -1.2
6953 1
6954 -1.2
6955 1
6956 -1.2
6957 1
6958 -1.2
6959 1
6960 -1.2
6961 1
6962 -1.2
6963 1
6964 -1.2
6965 1
6966 -1.2
6967 1
6968 -1.2
6969 1
6970 -1.2
6971 1
6972 -1.2
6973 1
6974 -1.2
6975 1
6976 -1.2
6977 1
6978 -1.2
6979 1
6980 -1.2
6981 1
6982 -1.2
6983 1
6984 -1.2
6985 1
6986 -1.2
6987 1
6988 -1.2
6989 1
6990 -1.2
6991 1
6992 -1.2
6993 1
6994 -1.2
6995 1
6996 -1.2
6997 1
6998 -1.2
6999 1
7000 -1.2
7001 1
7002 -1.2
7003 1
7004 -1.2
7005 1
7006 -1.2
7007 1
7008 -1.2
7009 1
7010 -1.2
7011 1
7012 -1.2
7013 1
7014 -1.2
7015 1
7016 -1.2
7017 1
7018 -1.2
7019 1
7020 -1.2
7021 1
7022 -1.2
7023 1
7024 -1.2
7025 1
7026 -1.2
7027 1
7028 -1.2
7029 1
7030 -1.2
7031 1
7032 -1.2
7033 1
7034 -1.2
7035 1
7036 -1.2
7037 1
7038 -1.2
7039 1
7040 -1.2
7041 1
7042 -1.2
7043 1
7044 -1.2
7045 1
7046 -1.2
7047 1
7048 -1.2
7049 1
7050 -1.2
7051 1
7052 -1.2
7053 1
7054 -1.2
7055 1
7056 -1.2
7057 1
7058 -1.2
7059 1
7060 -1.2
7061 1
7062 -1.2
7063 1
7064 -1.2
7065 1
7066 -1.2
7067 1
7068 -1.2
7069 1
7070 -1.2
7071 1
7072 -1.2
7073 1
7074 -1.2
7075 1
7076 -1.2
7077 1
7078 -1.2
7079 1
7080 -1.2
7081 1
7082 -1.2
7083 1
7084 -1.2
7085 1
7086 -1.2
7087 1
7088 -1.2
7089 1
7090 -1.2
7091 1
7092 -1.2
7093 1
7094 -1.2
7095 1
7096 -1.2
7097 1
7098 -1.2
7099 1
7100 -1.2
7101 1
7102 -1.2
7103 1
7104 -1.2
7105 1
7106 -1.2
7107 1
7108 -1.2
7109 1
7110 -1.2
7111 1
7112 -1.2
7113 1
7114 -1.2
7115 1
7116 -1.2
7117 1
7118 -1.2
7119 1
7120 -1.2
7121 1
7122 -1.2
7123 1
7124 -1.2
7125 1
7126 -1.2
7127 1
7128 -1.2
7129 1
7130 -1.2
7131 1
7132 -1.2
7133 1
7134 -1.2
7135 1
7136 -1.2
7137 1
7138 -1.2
7139 1
7140 -1.2
7141 1
7142 -1.2
7143 1
7144 -1.2
7145 1
7146 -1.2
7147 1
7148 -1.2
7149 1
7150 -1.2
7151 1
7152 -1.2
7153 1
7154 -1.2
7155 1
7156 -1.2
7157 1
7158 -1.2
7159 1
7160 -1.2
7161 1
7162 -1.2
7163 1
7164 -1.2
7165 1
7166 -1.2
7167 1
7168 -1.2
7169 1
7170 -1.2
7171 1
7172 -1.2
7173 1
7174 -1.2
7175 1
7176 -1.2
7177 1
7178 -1.2
7179 1
7180 -1.2
7181 1
7182 -1.2
7183 1
7184 -1.2
7185 1
7186 -1.2
7187 1
7188 -1.2
7189 1
7190 -1.2
7191 1
7192 -1.2
7193 1
7194 -1.2
7195 1
7196 -1.2
7197 1
7198 -1.2
7199 1
7200 -1.2
7201 1
7202 -1.2
7203 1
7204 -1.2
7205 1
7206 -1.2
7207 1
7208 -1.2
7209 1
7210 -1.2
7211 1
7212 -1.2
7213 1
7214 -1.2
7215 1
7216 -1.2
7217 1
7218 -1.2
7219 1
7220 -1.2
7221 1
7222 -1.2
7223 1
7224 -1.2
7225 1
7226 -1.2
7227 1
7228 -1.2
7229 1
7230 -1.2
7231 1
7232 -1.2
7233 1
7234 -1.2
7235 1
7236 -1.2
7237 1
7238 -1.2
7239 1
7240 -1.2
7241 1
7242 -1.2
7243 1
7244 -1.2
7245 1
7246 -1.2
7247 1
7248 -1.2
7249 1
7250 -1.2
7251 1
7252 -1.2
7253 1
7254 -1.2
7255 1
7256 -1.2
7257 1
7258 -1.2
7259 1
7260 -1.2
7261 1
7262 -1.2
7263 1
7264 -1.2
7265 1
7266 -1.2
7267 1
7268 -1.2
7269 1
7270 -1.2
7271 1
7272 -1.2
7273 1
7274 -1.2
7275 1
7276 -1.2
7277 1
7278 -1.2
7279 1
7280 -1.2
7281 1
7282 -1.2
7283 1
7284 -1.2
7285 1
7286 -1.2
7287 1
7288 -1.2
7289 1
7290 -1.2
7291 1
7292 -1.2
7293 1
7294 -1.2
7295 1
7296 -1.2
7297 1
7298 -1.2
7299 1
7300 -1.2
7301 1
7302 -1.2
7303 1
7304 -1.2
7305 1
7306 -1.2
7307 1
7308 -1.2
7309 1
7310 -1.2
7311 1
7312 -1.2
7313 1
7314 -1.2
7315 1
7316 -1.2
7317 1
7318 -1.2
7319 1
7320 -1.2
7321 1
7322 -1.2
7323 1
7324 -1.2
7325 1
7326 -1.2
7327 1
7328 -1.2
7329 1
7330 -1.2
7331 1
7332 -1.2
7333 1
7334 -1.2
7335 1
7336 -1.2
7337 1
7338 -1.2
7339 1
7340 -1.2
7341 1
7342 -1.2
7343 1
7344 -1.2
7345 1
7346 -1.2
7347 1
7348 -1.2
7349 1
7350 -1.2
7351 1
7352 -1.2
7353 1
7354 -1.2
7355 1
7356 -1.2
7357 1
7358 -1.2
7359 1
7360 -1.2
7361 1
7362 -1.2
7363 1
7364 -1.2
7365 1
7366 -1.2
7367 1
7368 -1.2
7369 1
7370 -1.2
7371 1
7372 -1.2
7373 1
7374 -1.2
7375 1
7376 -1.2
7377 1
7378 -1.2
7379 1
7380 -1.2
7381 1
7382 -1.2
7383 1
7384 -1.2
7385 1
7386 -1.2
7387 1
7388 -1.2
7389 1
7390 -1.2
7391 1
7392 -1.2
7393 1
7394 -1.2
7395 1
7396 -1.2
7397 1
7398 -1.2
7399 1
7400 -1.2
7401 1
7402 -1.2
7403 1
7404 -1.2
7405 1
7406 -1.2
7407 1
7408 -1.2
7409 1
7410 -1.2
7411 1
7412 -1.2
7413 1
7414 -1.2
7415 1
7416 -1.2
7417 1
7418 -1.2
7419 1
7420 -1.2
7421 1
7422 -1.2
7423 1
7424 -1.2
7425 1
7426 -1.2
7427 1
7428 -1.2
7429 1
7430 -1.2
7431 1
7432 -1.2
7433 1
7434 -1.2
7435 1
7436 -1.2
7437 1
7438 -1.2
7439 1
7440 -1.2
7441 1
7442 -1.2
7443 1
7444 -1.2
7445 1
7446 -1.2
7447 1
7448 -1.2
7449 1
7450 -1.2
7451 1
7452 -1.2
7453 1
7454 -1.2
7455 1
7456 -1.2
7457 1
7458 -1.2
7459 1
7460 -1.2
7461 1
7462 -1.2
7463 1
7464 -1.2
7465 1
7466 -1.2
7467 1
7468 -1.2
7469 1
7470 -1.2
7471 1
7472 -1.2
7473 1
7474 -1.2
7475 1
7476 -1.2
7477 1
7478 -1.2
7479 1
7480 -1.2
7481 1
7482 -1.2
7483 1
7484 -1.2
7485 1
7486 -1.2
7487 1
7488 -1.2
7489 1
7490 -1.2
7491 1
7492 -1.2
7493 1
7494 -1.2
7495 1
7496 -1.2
7497 1
7498 -1.2
7499 1
7500 -1.2
7501 1
7502 -1.2
7503 1
7504 -1.2
7505 1
7506 -1.2
7507 1
7508 -1.2
7509 1
7510 -1.2
7511 1
7512 -1.2
7513 1
7514 -1.2
7515 1
7516 -1.2
7517 1
7518 -1.2
7519 1
7520 -1.2
7521 1
7522 -1.2
7523 1
7524 -1.2
7525 1
7526 -1.2
7527 1
7528 -1.2
7529 1
7530 -1.2
7531 1
7532 -1.2
7533 1
7534 -1.2
7535 1
7536 -1.2
7537 1
7538 -1.2
7539 1
7540 -1.2
7541 1
7542 -1.2
7543 1
7544 -1.2
7545 1
7546 -1.2
7547 1
7548 -1.2
7549 1
7550 -1.2
7551 1
7552 -1.2
7553 1
7554 -1.2
7555 1
7556 -1.2
7557 1
7558 -1.2
7559 1
7560 -1.2
7561 1
7562 -1.2
7563 1
7564 -1.2
7565 1
7566 -1.2
7567 1
7568 -1.2
7569 1
7570 -1.2
7571 1
7572 -1.2
7573 1
7574 -1.2
7575 1
7576 -1.2
7577 1
7578 -1.2
7579 1
7580 -1.2
7581 1
7582 -1.2
7583 1
7584 -1.2
7585 1
7586 -1.2
7587 1
7588 -1.2
7589 1
7590 -1.2
7591 1
7592 -1.2
7593 1
7594 -1.2
7595 1
7596 -1.2
7597 1
7598 -1.2
7599 1
7600 -1.2
7601 1
7602 -1.2
7603 1
7604 -1.2
7605 1
7606 -1.2
7607 1
7608 -1.2
7609 1
7610 -1.2
7611 1
7612 -1.2
7613 1
7614 -1.2
7615 1
7616 -1.2
7617 1
7618 -1.2
7619 1
7620 -1.2
7621 1
7622 -1.2
7623 1
7624 -1.2
7625 1
7626 -1.2
7627 1
7628 -1.2
7629 1
7630 -1.2
7631 1
7632 -1.2
7633 1
7634 -1.2
7635 1
7636 -1.2
7637 1
7638 -1.2
7639 1
7640 -1.2
7641 1
7642 -1.2
7643 1
7644 -1.2
7645 1
7646 -1.2
7647 1
7648 -1.2
7649 1
7650 -1.2
7651 1
7652 -1.2
7653 1
7654 -1.2
7655 1
7656 -1.2
7657 1
7658 -1.2
7659 1
7660 -1.2
7661 1
7662 -1.2
7663 1
7664 -1.2
7665 1
7666 -1.2
7667 1
7668 -1.2
7669 1
7670 -1.2
7671 1
7672 -1.2
7673 1
7674 -1.2
7675 1
7676 -1.2
7677 1
7678 -1.2
7679 1
7680 -1.2
7681 1
7682 -1.2
7683 1
7684 -1.2
7685 1
7686 -1.2
7687 1
7688 -1.2
7689 1
7690 -1.2
7691 1
7692 -1.2
7693 1
7694 -1.2
7695 1
7696 -1.2
7697 1
7698 -1.2
7699 1
7700 -1.2
7701 1
7702 -1.2
7703 1
7704 -1.2
7705 1
7706 -1.2
7707 1
7708 -1.2
7709 1
7710 -1.2
7711 1
7712 -1.2
7713 1
7714 -1.2
7715 1
7716 -1.2
7717 1
7718 -1.2
7719 1
7720 -1.2
7721 1
7722 -1.2
7723 1
7724 -1.2
7725 1
7726 -1.2
7727 1
7728 -1.2
7729 1
7730 -1.2
7731 1
7732 -1.2
7733 1
7734 -1.2
7735 1
7736 -1.2
7737 1
7738 -1.2
7739 1
7740 -1.2
7741 1
7742 -1.2
7743 1
7744 -1.2
7745 1
7746 -1.2
7747 1
7748 -1.2
7749 1
7750 -1.2
7751 1
7752 -1.2
7753 1
7754 -1.2
7755 1
7756 -1.2
7757 1
7758 -1.2
7759 1
7760 -1.2
7761 1
7762 -1.2
7763 1
7764 -1.2
7765 1
7766 -1.2
7767 1
7768 -1.2
7769 1
7770 -1.2
7771 1
7772 -1.2
7773 1
7774 -1.2
7775 1
7776 -1.2
7777 1
7778 -1.2
7779 1
7780 -1.2
7781 1
7782 -1.2
7783 1
7784 -1.2
7785 1
7786 -1.2
7787 1
7788 -1.2
7789 1
7790 -1.2
7791 1
7792 -1.2
7793 1
7794 -1.2
7795 1
7796 -1.2
7797 1
7798 -1.2
7799 1
7800 -1.2
7801 1
7802 -1.2
7803 1
7804 -1.2
7805 1
7806 -1.2
7807 1
7808 -1.2
7809 1
7810 -1.2
7811 1
7812 -1.2
7813 1
7814 -1.2
7815 1
7816 -1.2
7817 1
7818 -1.2
7819 1
7820 -1.2
7821 1
7822 -1.2
7823 1
7824 -1.2
7825 1
7826 -1.2
7827 1
7828 -1.2
7829 1
7830 -1.2
7831 1
7832 -1.2
7833 1
7834 -1.2
7835 1
7836 -1.2
7837 1
7838 -1.2
7839 1
7840 -1.2
7841 1
7842 -1.2
7843 1
7844 -1.2
7845 1
7846 -1.2
7847 1
7848 -1.2
7849 1
7850 -1.2
7851 1
7852 -1.2
7853 1
7854 -1.2
7855 1
7856 -1.2
7857 1
7858 -1.2
7859 1
7860 -1.2
7861 1
7862 -1.2
7863 1
7864 -1.2
7865 1
7866 -1.2
7867 1
7868 -1.2
7869 1
7870 -1.2
7871 1
7872 -1.2
7873 1
7874 -1.2
7875 1
7876 -1.2
7877 1
7878 -1.2
7879 1
7880 -1.2
7881 1
7882 -1.2
7883 1
7884 -1.2
7885 1
7886 -1.2
7887 1
7888 -1.2
7889 1
7890 -1.2
7891 1
7892 -1.2
7893 1
7894 -1.2
7895 1
7896 -1.2
7897 1
7898 -1.2
7899 1
7900 -1.2
7901 1
7902 -1.2
7903 1
7904 -1.2
7905 1
7906 -1.2
7907 1
7908 -1.2
7909 1
7910 -1.2
7911 1
7912 -1.2
7913 1
7914 -1.2
7915 1
7916 -1.2
7917 1
7918 -1.2
7919 1
7920 -1.2
7921 1
7922 -1.2
7923 1
7924 -1.2
7925 1
7926 -1.2
7927 1
7928 -1.2
7929 1
7930 -1.2
7931 1
7932 -1.2
7933 1
7934 -1.2
7935 1
7936 -1.2
7937 1
7938 -1.2
7939 1
7940 -1.2
7941 1
7942 -1.2
7943 1
7944 -1.2
7945 1
7946 -1.2
7947 1
7948 -1.2
7949 1
7950 -1.2
7951 1
7952 -1.2
7953 1
7954 -1.2
7955 1
7956 -1.2
7957 1
7958 -1.2
7959 1
7960 -1.2
7961 1
7962 -1.2
7963 1
7964 -1.2
7965 1
7966 -1.2
7967 1
7968 -1.2
7969 1
7970 -1.2
7971 1
7972 -1.2
7973 1
7974 -1.2
7975 1
7976 -1.2
7977 1
7978 -1.2
7979 1
7980 -1.2
7981 1
7982 -1.2
7983 1
7984 -1.2
7985 1
7986 -1.2
7987 1
7988 -1.2
7989 1
7990 -1.2
7991 1
7992 -1.2
7993 1
7994 -1.2
7995 1
7996 -1.2
7997 1
7998 -1.2
7999 1
8000 -1.2
8001 1
8002 -1.2
8003 1
8004 -1.2
8005 1
8006 -1.2
8007 1
8008 -1.2
8009 1
8010 -1.2
8011 1
8012 -1.2
8013 1
8014 -1.2
8015 1
8016 -1.2
8017 1
8018 -1.2
8019 1
8020 -1.2
8021 1
8022 -1.2
8023 1
8024 -1.2
8025 1
8026 -1.2
8027 1
8028 -1.2
8029 1
8030 -1.2
8031 1
8032 -1.2
8033 1
8034 -1.2
8035 1
8036 -1.2
8037 1
8038 -1.2
8039 1
8040 -1.2
8041 1
8042 -1.2
8043 1
8044 -1.2
8045 1
8046 -1.2
8047 1
8048 -1.2
8049 1
8050 -1.2
8051 1
8052 -1.2
8053 1
8054 -1.2
8055 1
8056 -1.2
8057 1
8058 -1.2
8059 1
8060 -1.2
8061 1
8062 -1.2
8063 1
8064 -1.2
8065 1
8066 -1.2
8067 1
8068 -1.2
8069 1
8070 -1.2
8071 1
8072 -1.2
8073 1
8074 -1.2
8075 1
8076 -1.2
8077 1
8078 -1.2
8079 1
8080 -1.2
8081 1
8082 -1.2
8083 1
8084 -1.2
8085 1
8086 -1.2
8087 1
8088 -1.2
8089 1
8090 -1.2
8091 1
8092 -1.2
8093 1
8094 -1.2
8095 1
8096 -1.2
8097 1
8098 -1.2
8099 1
8100 -1.2
8101 1
8102 -1.2
8103 1
8104 -1.2
8105 1
8106 -1.2
8107 1
8108 -1.2
8109 1
8110 -1.2
8111 1
8112 -1.2
8113 1
8114 -1.2
8115 1
8116 -1.2
8117 1
8118 -1.2
8119 1
8120 -1.2
8121 1
8122 -1.2
8123 1
8124 -1.2
8125 1
8126 -1.2
8127 1
8128 -1.2
8129 1
8130 -1.2
8131 1
8132 -1.2
8133 1
8134 -1.2
8135 1
8136 -1.2
8137 1
8138 -1.2
8139 1
8140 -1.2
8141 1
8142 -1.2
8143 1
8144 -1.2
8145 1
8146 -1.2
8147 1
8148 -1.2
8149 1
8150 -1.2
8151 1
8152 -1.2
8153 1
8154 -1.2
8155 1
8156 -1.2
8157 1
8158 -1.2
8159 1
8160 -1.2
8161 1
8162 -1.2
8163 1
8164 -1.2
8165 1
8166 -1.2
8167 1
8168 -1.2
8169 1
8170 -1.2
8171 1
8172 -1.2
8173 1
8174 -1.2
8175 1
8176 -1.2
8177 1
8178 -1.2
8179 1
8180 -1.2
8181 1
8182 -1.2
8183 1
8184 -1.2
8185 1
8186 -1.2
8187 1
8188 -1.2
8189 1
8190 -1.2
8191 1
8192 -1.2
8193 1
8194 -1.2
8195 1
8196 -1.2
8197 1
8198 -1.2
8199 1
8200 -1.2
8201 1
8202 -1.2
8203 1
8204 -1.2
8205 1
8206 -1.2
8207 1
8208 -1.2
8209 1
8210 -1.2
8211 1
8212 -1.2
8213 1
8214 -1.2
8215 1
8216 -1.2
8217 1
8218 -1.2
8219 1
8220 -1.2
8221 1
8222 -1.2
8223 1
8224 -1.2
8225 1
8226 -1.2
8227 1
8228 -1.2
8229 1
8230 -1.2
8231 1
8232 -1.2
8233 1
8234 -1.2
8235 1
8236 -1.2
8237 1
8238 -1.2
8239 1
8240 -1.2
8241 1
8242 -1.2
8243 1
8244 -1.2
8245 1
8246 -1.2
8247 1
8248 -1.2
8249 1
8250 -1.2
8251 1
8252 -1.2
8253 1
8254 -1.2
8255 1
8256 -1.2
8257 1
8258 -1.2
8259 1
8260 -1.2
8261 1
8262 -1.2
8263 1
8264 -1.2
8265 1
8266 -1.2
8267 1
8268 -1.2
8269 1
8270 -1.2
8271 1
8272 -1.2
8273 1
8274 -1.2
8275 1
8276 -1.2
8277 1
8278 -1.2
8279 1
8280 -1.2
8281 1
8282 -1.2
8283 1
8284 -1.2
8285 1
8286 -1.2
8287 1
8288 -1.2
8289 1
8290 -1.2
8291 1
8292 -1.2
8293 1
8294 -1.2
8295 1
8296 -1.2
8297 1
8298 -1.2
8299 1
8300 -1.2
8301 1
8302 -1.2
8303 1
8304 -1.2
8305 1
8306 -1.2
8307 1
8308 -1.2
8309 1
8310 -1.2
8311 1
8312 -1.2
8313 1
8314 -1.2
8315 1
8316 -1.2
8317 1
8318 -1.2
8319 1
8320 -1.2
8321 1
8322 -1.2
8323 1
8324 -1.2
8325 1
8326 -1.2
8327 1
8328 -1.2
8329 1
8330 -1.2
8331 1
8332 -1.2
8333 1
8334 -1.2
8335 1
8336 -1.2
8337 1
8338 -1.2
8339 1
8340 -1.2
8341 1
8342 -1.2
8343 1
8344 -1.2
8345 1
8346 -1.2
8347 1
8348 -1.2
8349 1
8350 -1.2
8351 1
8352 -1.2
8353 1
8354 -1.2
8355 1
8356 -1.2
8357 1
8358 -1.2
8359 1
8360 -1.2
8361 1
8362 -1.2
8363 1
8364 -1.2
8365 1
8366 -1.2
8367 1
8368 -1.2
8369 1
8370 -1.2
8371 1
8372 -1.2
8373 1
8374 -1.2
8375 1
8376 -1.2
8377 1
8378 -1.2
8379 1
8380 -1.2
8381 1
8382 -1.2
8383 1
8384 -1.2
8385 1
8386 -1.2
8387 1
8388 -1.2
8389 1
8390 -1.2
8391 1
8392 -1.2
8393 1
8394 -1.2
8395 1
8396 -1.2
8397 1
8398 -1.2
8399 1
8400 -1.2
8401 1
8402 -1.2
8403 1
8404 -1.2
8405 1
8406 -1.2
8407 1
8408 -1.2
8409 1
8410 -1.2
8411 1
8412 -1.2
8413 1
8414 -1.2
8415 1
8416 -1.2
8417 1
8418 -1.2
8419 1
8420 -1.2
8421 1
8422 -1.2
8423 1
8424 -1.2
8425 1
8426 -1.2
8427 1
8428 -1.2
8429 1
8430 -1.2
8431 1
8432 -1.2
8433 1
8434 -1.2
8435 1
8436 -1.2
8437 1
8438 -1.2
8439 1
8440 -1.2
8441 1
8442 -1.2
8443 1
8444 -1.2
8445 1
8446 -1.2
8447 1
8448 -1.2
8449 1
8450 -1.2
8451 1
8452 -1.2
8453 1
8454 -1.2
8455 1
8456 -1.2
8457 1
8458 -1.2
8459 1
8460 -1.2
8461 1
8462 -1.2
8463 1
8464 -1.2
8465 1
8466 -1.2
8467 1
8468 -1.2
8469 1
8470 -1.2
8471 1
8472 -1.2
8473 1
8474 -1.2
8475 1
8476 -1.2
8477 1
8478 -1.2
8479 1
8480 -1.2
8481 1
8482 -1.2
8483 1
8484 -1.2
8485 1
8486 -1.2
8487 1
8488 -1.2
8489 1
8490 -1.2
8491 1
8492 -1.2
8493 1
8494 -1.2
8495 1
8496 -1.2
8497 1
8498 -1.2
8499 1
8500 -1.2
8501 1
8502 -1.2
8503 1
8504 -1.2
8505 1
8506 -1.2
8507 1
8508 -1.2
8509 1
8510 -1.2
8511 1
8512 -1.2
8513 1
8514 -1.2
8515 1
8516 -1.2
8517 1
8518 -1.2
8519 1
8520 -1.2
8521 1
8522 -1.2
8523 1
8524 -1.2
8525 1
8526 -1.2
8527 1
8528 -1.2
8529 1
8530 -1.2
8531 1
8532 -1.2
8533 1
8534 -1.2
8535 1
8536 -1.2
8537 1
8538 -1.2
8539 1
8540 -1.2
8541 1
8542 -1.2
8543 1
8544 -1.2
8545 1
8546 -1.2
8547 1
8548 -1.2
8549 1
8550 -1.2
8551 1
8552 -1.2
8553 1
8554 -1.2
8555 1
8556 -1.2
8557 1
8558 -1.2
8559 1
8560 -1.2
8561 1
8562 -1.2
8563 1
8564 -1.2
8565 1
8566 -1.2
8567 1
8568 -1.2
8569 1
8570 -1.2
8571 1
8572 -1.2
8573 1
8574 -1.2
8575 1
8576 -1.2
8577 1
8578 -1.2
8579 1
8580 -1.2
8581 1
8582 -1.2
8583 1
8584 -1.2
8585 1
8586 -1.2
8587 1
8588 -1.2
8589 1
8590 -1.2
8591 1
8592 -1.2
8593 1
8594 -1.2
8595 1
8596 -1.2
8597 1
8598 -1.2
8599 1
8600 -1.2
8601 1
8602 -1.2
8603 1
8604 -1.2
8605 1
8606 -1.2
8607 1
8608 -1.2
8609 1
8610 -1.2
8611 1
8612 -1.2
8613 1
8614 -1.2
8615 1
8616 -1.2
8617 1
8618 -1.2
8619 1
8620 -1.2
8621 1
8622 -1.2
8623 1
8624 -1.2
8625 1
8626 -1.2
8627 1
8628 -1.2
8629 1
8630 -1.2
8631 1
8632 -1.2
8633 1
8634 -1.2
8635 1
8636 -1.2
8637 1
8638 -1.2
8639 1
8640 -1.2
8641 1
8642 -1.2
8643 1
8644 -1.2
8645 1
8646 -1.2
8647 1
8648 -1.2
8649 1
8650 -1.2
8651 1
8652 -1.2
8653 1
8654 -1.2
8655 1
8656 -1.2
8657 1
8658 -1.2
8659 1
8660 -1.2
8661 1
8662 -1.2
8663 1
8664 -1.2
8665 1
8666 -1.2
8667 1
8668 -1.2
8669 1
8670 -1.2
8671 1
8672 -1.2
8673 1
8674 -1.2
8675 1
8676 -1.2
8677 1
8678 -1.2
8679 1
8680 -1.2
8681 1
8682 -1.2
8683 1
8684 -1.2
8685 1
8686 -1.2
8687 1
8688 -1.2
8689 1
8690 -1.2
8691 1
8692 -1.2
8693 1
8694 -1.2
8695 1
8696 -1.2
8697 1
8698 -1.2
8699 1
8700 -1.2
8701 1
8702 -1.2
8703 1
8704 -1.2
8705 1
8706 -1.2
8707 1
8708 -1.2
8709 1
8710 -1.2
8711 1
8712 -1.2
8713 1
8714 -1.2
8715 1
8716 -1.2
8717 1
8718 -1.2
8719 1
8720 -1.2
8721 1
8722 -1.2
8723 1
8724 -1.2
8725 1
8726 -1.2
8727 1
8728 -1.2
8729 1
8730 -1.2
8731 1
8732 -1.2
8733 1
8734 -1.2
8735 1
8736 -1.2
8737 1
8738 -1.2
8739 1
8740 -1.2
8741 1
8742 -1.2
8743 1
8744 -1.2
8745 1
8746 -1.2
8747 1
8748 -1.2
8749 1
8750 -1.2
8751 1
8752 -1.2
8753 1
8754 -1.2
8755 1
8756 -1.2
8757 1
8758 -1.2
8759 1
8760 -1.2
8761 1
8762 -1.2
8763 1
8764 -1.2
8765 1
8766 -1.2
8767 1
8768 -1.2
8769 1
8770 -1.2
8771 1
8772 -1.2
8773 1
8774 -1.2
8775 1
8776 -1.2
8777 1
8778 -1.2
8779 1
8780 -1.2
8781 1
8782 -1.2
8783 1
8784 -1.2
8785 1
8786 -1.2
8787 1
8788 -1.2
8789 1
8790 -1.2
8791 1
8792 -1.2
8793 1
8794 -1.2
8795 1
8796 -1.2
8797 1
8798 -1.2
8799 1
8800 -1.2
8801 1
8802 -1.2
8803 1
8804 -1.2
8805 1
8806 -1.2
8807 1
8808 -1.2
8809 1
8810 -1.2
8811 1
8812 -1.2
8813 1
8814 -1.2
8815 1
8816 -1.2
8817 1
8818 -1.2
8819 1
8820 -1.2
8821 1
8822 -1.2
8823 1
8824 -1.2
8825 1
8826 -1.2
8827 1
8828 -1.2
8829 1
8830 -1.2
8831 1
8832 -1.2
8833 1
8834 -1.2
8835 1
8836 -1.2
8837 1
8838 -1.2
8839 1
8840 -1.2
8841 1
8842 -1.2
8843 1
8844 -1.2
8845 1
8846 -1.2
8847 1
8848 -1.2
8849 1
8850 -1.2
8851 1
8852 -1.2
8853 1
8854 -1.2
8855 1
8856 -1.2
8857 1
8858 -1.2
8859 1
8860 -1.2
8861 1
8862 -1.2
8863 1
8864 -1.2
8865 1
8866 -1.2
8867 1
8868 -1.2
8869 1
8870 -1.2
8871 1
8872 -1.2
8873 1
8874 -1.2
8875 1
8876 -1.2
8877 1
8878 -1.2
8879 1
8880 -1.2
8881 1
8882 -1.2
8883 1
8884 -1.2
8885 1
8886 -1.2
8887 1
8888 -1.2
8889 1
8890 -1.2
8891 1
8892 -1.2
8893 1
8894 -1.2
8895 1
8896 -1.2
8897 1
8898 -1.2
8899 1
8900 -1.2
8901 1
8902 -1.2
8903 1
8904 -1.2
8905 1
8906 -1.2
8907 1
8908 -1.2
8909 1
8910 -1.2
8911 1
8912 -1.2
8913 1
8914 -1.2
8915 1
8916 -1.2
8917 1
8918 -1.2
8919 1
8920 -1.2
8921 1
8922 -1.2
8923 1
8924 -1.2
8925 1
8926 -1.2
8927 1
8928 -1.2
8929 1
8930 -1.2
8931 1
8932 -1.2
8933 1
8934 -1.2
8935 1
8936 -1.2
8937 1
8938 -1.2
8939 1
8940 -1.2
8941 1
8942 -1.2
8943 1
8944 -1.2
8945 1
8946 -1.2
8947 1
8948 -1.2
8949 1
8950 -1.2
8951 1
8952 -1.2
8953 1
8954 -1.2
8955 1
8956 -1.2
8957 1
8958 -1.2
8959 1
8960 -1.2
8961 1
8962 -1.2
8963 1
8964 -1.2
8965 1
8966 -1.2
8967 1
8968 -1.2
8969 1
8970 -1.2
8971 1
8972 -1.2
8973 1
8974 -1.2
8975 1
8976 -1.2
8977 1
8978 -1.2
8979 1
8980 -1.2
8981 1
8982 -1.2
8983 1
8984 -1.2
8985 1
8986 -1.2
8987 1
8988 -1.2
8989 1
8990 -1.2
8991 1
8992 -1.2
8993 1
8994 -1.2
8995 1
8996 -1.2
8997 1
8998 -1.2
8999 1
9000 -1.2
9001 1
9002 -1.2
9003 1
9004 -1.2
9005 1
9006 -1.2
9007 1
9008 -1.2
9009 1
9010 -1.2
9011 1
9012 -1.2
9013 1
9014 -1.2
9015 1
9016 -1.2
9017 1
9018 -1.2
9019 1
9020 -1.2
9021 1
9022 -1.2
9023 1
9024 -1.2
9025 1
9026 -1.2
9027 1
9028 -1.2
9029 1
9030 -1.2
9031 1
9032 -1.2
9033 1
9034 -1.2
9035 1
9036 -1.2
9037 1
9038 -1.2
9039 1
9040 -1.2
9041 1
9042 -1.2
9043 1
9044 -1.2
9045 1
9046 -1.2
9047 1
9048 -1.2
9049 1
9050 -1.2
9051 1
9052 -1.2
9053 1
9054 -1.2
9055 1
9056 -1.2
9057 1
9058 -1.2
9059 1
9060 -1.2
9061 1
9062 -1.2
9063 1
9064 -1.2
9065 1
9066 -1.2
9067 1
9068 -1.2
9069 1
9070 -1.2
9071 1
9072 -1.2
9073 1
9074 -1.2
9075 1
9076 -1.2
9077 1
9078 -1.2
9079 1
9080 -1.2
9081 1
9082 -1.2
9083 1
9084 -1.2
9085 1
9086 -1.2
9087 1
9088 -1.2
9089 1
9090 -1.2
9091 1
9092 -1.2
9093 1
9094 -1.2
9095 1
9096 -1.2
9097 1
9098 -1.2
9099 1
9100 -1.2
9101 1
9102 -1.2
9103 1
9104 -1.2
9105 1
9106 -1.2
9107 1
9108 -1.2
9109 1
9110 -1.2
9111 1
9112 -1.2
9113 1
9114 -1.2
9115 1
9116 -1.2
9117 1
9118 -1.2
9119 1
9120 -1.2
9121 1
9122 -1.2
9123 1
9124 -1.2
9125 1
9126 -1.2
9127 1
9128 -1.2
9129 1
9130 -1.2
9131 1
9132 -1.2
9133 1
9134 -1.2
9135 1
9136 -1.2
9137 1
9138 -1.2
9139 1
9140 -1.2
9141 1
9142 -1.2
9143 1
9144 -1.2
9145 1
9146 -1.2
9147 1
9148 -1.2
9149 1
9150 -1.2
9151 1
9152 -1.2
9153 1
9154 -1.2
9155 1
9156 -1.2
9157 1
9158 -1.2
9159 1
9160 -1.2
9161 1
9162 -1.2
9163 1
9164 -1.2
9165 1
9166 -1.2
9167 1
9168 -1.2
9169 1
9170 -1.2
9171 1
9172 -1.2
9173 1
9174 -1.2
9175 1
9176 -1.2
9177 1
9178 -1.2
9179 1
9180 -1.2
9181 1
9182 -1.2
9183 1
9184 -1.2
9185 1
9186 -1.2
9187 1
9188 -1.2
9189 1
9190 -1.2
9191 1
9192 -1.2
9193 1
9194 -1.2
9195 1
9196 -1.2
9197 1
9198 -1.2
9199 1
9200 -1.2
9201 1
9202 -1.2
9203 1
9204 -1.2
9205 1
9206 -1.2
9207 1
9208 -1.2
9209 1
9210 -1.2
9211 1
9212 -1.2
9213 1
9214 -1.2
9215 1
9216 -1.2
9217 1
9218 -1.2
9219 1
9220 -1.2
9221 1
9222 -1.2
9223 1
9224 -1.2
9225 1
9226 -1.2
9227 1
9228 -1.2
9229 1
9230 -1.2
9231 1
9232 -1.2
9233 1
9234 -1.2
9235 1
9236 -1.2
9237 1
9238 -1.2
9239 1
9240 -1.2
9241 1
9242 -1.2
9243 1
9244 -1.2
9245 1
9246 -1.2
9247 1
9248 -1.2
9249 1
9250 -1.2
9251 1
9252 -1.2
9253 1
9254 -1.2
9255 1
9256 -1.2
9257 1
9258 -1.2
9259 1
9260 -1.2
9261 1
9262 -1.2
9263 1
9264 -1.2
9265 1
9266 -1.2
9267 1
9268 -1.2
9269 1
9270 -1.2
9271 1
9272 -1.2
9273 1
9274 -1.2
9275 1
9276 -1.2
9277 1
9278 -1.2
9279 1
9280 -1.2
9281 1
9282 -1.2
9283 1
9284 -1.2
9285 1
9286 -1.2
9287 1
9288 -1.2
9289 1
9290 -1.2
9291 1
9292 -1.2
9293 1
9294 -1.2
9295 1
9296 -1.2
9297 1
9298 -1.2
9299 1
9300 -1.2
9301 1
9302 -1.2
9303 1
9304 -1.2
9305 1
9306 -1.2
9307 1
9308 -1.2
9309 1
9310 -1.2
9311 1
9312 -1.2
9313 1
9314 -1.2
9315 1
9316 -1.2
9317 1
9318 -1.2
9319 1
9320 -1.2
9321 1
9322 -1.2
9323 1
9324 -1.2
9325 1
9326 -1.2
9327 1
9328 -1.2
9329 1
9330 -1.2
9331 1
9332 -1.2
9333 1
9334 -1.2
9335 1
9336 -1.2
9337 1
9338 -1.2
9339 1
9340 -1.2
9341 1
9342 -1.2
9343 1
9344 -1.2
9345 1
9346 -1.2
9347 1
9348 -1.2
9349 1
9350 -1.2
9351 1
9352 -1.2
9353 1
9354 -1.2
9355 1
9356 -1.2
9357 1
9358 -1.2
9359 1
9360 -1.2
9361 1
9362 -1.2
9363 1
9364 -1.2
9365 1
9366 -1.2
9367 1
9368 -1.2
9369 1
9370 -1.2
9371 1
9372 -1.2
9373 1
9374 -1.2
9375 1
9376 -1.2
9377 1
9378 -1.2
9379 1
9380 -1.2
9381 1
9382 -1.2
9383 1
9384 -1.2
9385 1
9386 -1.2
9387 1
9388 -1.2
9389 1
9390 -1.2
9391 1
9392 -1.2
9393 1
9394 -1.2
9395 1
9396 -1.2
9397 1
9398 -1.2
9399 1
9400 -1.2
9401 1
9402 -1.2
9403 1
9404 -1.2
9405 1
9406 -1.2
9407 1
9408 -1.2
9409 1
9410 -1.2
9411 1
9412 -1.2
9413 1
9414 -1.2
9415 1
9416 -1.2
9417 1
9418 -1.2
9419 1
9420 -1.2
9421 1
9422 -1.2
9423 1
9424 -1.2
9425 1
9426 -1.2
9427 1
9428 -1.2
9429 1
9430 -1.2
9431 1
9432 -1.2
9433 1
9434 -1.2
9435 1
9436 -1.2
9437 1
9438 -1.2
9439 1
9440 -1.2
9441 1
9442 -1.2
9443 1
9444 -1.2
9445 1
9446 -1.2
9447 1
9448 -1.2
9449 1
9450 -1.2
9451 1
9452 -1.2
9453 1
9454 -1.2
9455 1
9456 -1.2
9457 1
9458 -1.2
9459 1
9460 -1.2
9461 1
9462 -1.2
9463 1
9464 -1.2
9465 1
9466 -1.2
9467 1
9468 -1.2
9469 1
9470 -1.2
9471 1
9472 -1.2
9473 1
9474 -1.2
9475 1
9476 -1.2
9477 1
9478 -1.2
9479 1
9480 -1.2
9481 1
9482 -1.2
9483 1
9484 -1.2
9485 1
9486 -1.2
9487 1
9488 -1.2
9489 1
9490 -1.2
9491 1
9492 -1.2
9493 1
9494 -1.2
9495 1
9496 -1.2
9497 1
9498 -1.2
9499 1
9500 -1.2
9501 1
9502 -1.2
9503 1
9504 -1.2
9505 1
9506 -1.2
9507 1
9508 -1.2
9509 1
9510 -1.2
9511 1
9512 -1.2
9513 1
9514 -1.2
9515 1
9516 -1.2
9517 1
9518 -1.2
9519 1
9520 -1.2
9521 1
9522 -1.2
9523 1
9524 -1.2
9525 1
9526 -1.2
9527 1
9528 -1.2
9529 1
9530 -1.2
9531 1
9532 -1.2
9533 1
9534 -1.2
9535 1
9536 -1.2
9537 1
9538 -1.2
9539 1
9540 -1.2
9541 1
9542 -1.2
9543 1
9544 -1.2
9545 1
9546 -1.2
9547 1
9548 -1.2
9549 1
9550 -1.2
9551 1
9552 -1.2
9553 1
9554 -1.2
9555 1
9556 -1.2
9557 1
9558 -1.2
9559 1
9560 -1.2
9561 1
9562 -1.2
9563 1
9564 -1.2
9565 1
9566 -1.2
9567 1
9568 -1.2
9569 1
9570 -1.2
9571 1
9572 -1.2
9573 1
9574 -1.2
9575 1
9576 -1.2
9577 1
9578 -1.2
9579 1
9580 -1.2
9581 1
9582 -1.2
9583 1
9584 -1.2
9585 1
9586 -1.2
9587 1
9588 -1.2
9589 1
9590 -1.2
9591 1
9592 -1.2
9593 1
9594 -1.2
9595 1
9596 -1.2
9597 1
9598 -1.2
9599 1
9600 -1.2
9601 1
9602 -1.2
9603 1
9604 -1.2
9605 1
9606 -1.2
9607 1
9608 -1.2
9609 1
9610 -1.2
9611 1
9612 -1.2
9613 1
9614 -1.2
9615 1
9616 -1.2
9617 1
9618 -1.2
9619 1
9620 -1.2
9621 1
9622 -1.2
9623 1
9624 -1.2
9625 1
9626 -1.2
9627 1
9628 -1.2
9629 1
9630 -1.2
9631 1
9632 -1.2
9633 1
9634 -1.2
9635 1
9636 -1.2
9637 1
9638 -1.2
9639 1
9640 -1.2
9641 1
9642 -1.2
9643 1
9644 -1.2
9645 1
9646 -1.2
9647 1
9648 -1.2
9649 1
9650 -1.2
9651 1
9652 -1.2
9653 1
9654 -1.2
9655 1
9656 -1.2
9657 1
9658 -1.2
9659 1
9660 -1.2
9661 1
9662 -1.2
9663 1
9664 -1.2
9665 1
9666 -1.2
9667 1
9668 -1.2
9669 1
9670 -1.2
9671 1
9672 -1.2
9673 1
9674 -1.2
9675 1
9676 -1.2
9677 1
9678 -1.2
9679 1
9680 -1.2
9681 1
9682 -1.2
9683 1
9684 -1.2
9685 1
9686 -1.2
9687 1
9688 -1.2
9689 1
9690 -1.2
9691 1
9692 -1.2
9693 1
9694 -1.2
9695 1
9696 -1.2
9697 1
9698 -1.2
9699 1
9700 -1.2
9701 1
9702 -1.2
9703 1
9704 -1.2
9705 1
9706 -1.2
9707 1
9708 -1.2
9709 1
9710 -1.2
9711 1
9712 -1.2
9713 1
9714 -1.2
9715 1
9716 -1.2
9717 1
9718 -1.2
9719 1
9720 -1.2
9721 1
9722 -1.2
9723 1
9724 -1.2
9725 1
9726 -1.2
9727 1
9728 -1.2
9729 1
9730 -1.2
9731 1
9732 -1.2
9733 1
9734 -1.2
9735 1
9736 -1.2
9737 1
9738 -1.2
9739 1
9740 -1.2
9741 1
9742 -1.2
9743 1
9744 -1.2
9745 1
9746 -1.2
9747 1
9748 -1.2
9749 1
9750 -1.2
9751 1
9752 -1.2
9753 1
9754 -1.2
9755 1
9756 -1.2
9757 1
9758 -1.2
9759 1
9760 -1.2
9761 1
9762 -1.2
9763 1
9764 -1.2
9765 1
9766 -1.2
9767 1
9768 -1.2
9769 1
9770 -1.2
9771 1
9772 -1.2
9773 1
9774 -1.2
9775 1
9776 -1.2
9777 1
9778 -1.2
9779 1
9780 -1.2
9781 1
9782 -1.2
9783 1
9784 -1.2
9785 1
9786 -1.2
9787 1
9788 -1.2
9789 1
9790 -1.2
9791 1
9792 -1.2
9793 1
9794 -1.2
9795 1
9796 -1.2
9797 1
9798 -1.2
9799 1
9800 -1.2
9801 1
9802 -1.2
9803 1
9804 -1.2
9805 1
9806 -1.2
9807 1
9808 -1.2
9809 1
9810 -1.2
9811 1
9812 -1.2
9813 1
9814 -1.2
9815 1
9816 -1.2
9817 1
9818 -1.2
9819 1
9820 -1.2
9821 1
9822 -1.2
9823 1
9824 -1.2
9825 1
9826 -1.2
9827 1
9828 -1.2
9829 1
9830 -1.2
9831 1
9832 -1.2
9833 1
9834 -1.2
9835 1
9836 -1.2
9837 1
9838 -1.2
9839 1
9840 -1.2
9841 1
9842 -1.2
9843 1
9844 -1.2
9845 1
9846 -1.2
9847 1
9848 -1.2
9849 1
9850 -1.2
9851 1
9852 -1.2
9853 1
9854 -1.2
9855 1
9856 -1.2
9857 1
9858 -1.2
9859 1
9860 -1.2
9861 1
9862 -1.2
9863 1
9864 -1.2
9865 1
9866 -1.2
9867 1
9868 -1.2
9869 1
9870 -1.2
9871 1
9872 -1.2
9873 1
9874 -1.2
9875 1
9876 -1.2
9877 1
9878 -1.2
9879 1
9880 -1.2
9881 1
9882 -1.2
9883 1
9884 -1.2
9885 1
9886 -1.2
9887 1
9888 -1.2
9889 1
9890 -1.2
9891 1
9892 -1.2
9893 1
9894 -1.2
9895 1
9896 -1.2
9897 1
9898 -1.2
9899 1
9900 -1.2
9901 1
9902 -1.2
9903 1
9904 -1.2
9905 1
9906 -1.2
9907 1
9908 -1.2
9909 1
9910 -1.2
9911 1
9912 -1.2
9913 1
9914 -1.2
9915 1
9916 -1.2
9917 1
9918 -1.2
9919 1
9920 -1.2
9921 1
9922 -1.2
9923 1
9924 -1.2
9925 1
9926 -1.2
9927 1
9928 -1.2
9929 1
9930 -1.2
9931 1
9932 -1.2
9933 1
9934 -1.2
9935 1
9936 -1.2
9937 1
9938 -1.2
9939 1
9940 -1.2
9941 1
9942 -1.2
9943 1
9944 -1.2
9945 1
9946 -1.2
9947 1
9948 -1.2
9949 1
9950 -1.2
9951 1
9952 -1.2
9953 1
9954 -1.2
9955 1
9956 -1.2
9957 1
9958 -1.2
9959 1
9960 -1.2
9961 1
9962 -1.2
9963 1
9964 -1.2
9965 1
9966 -1.2
9967 1
9968 -1.2
9969 1
9970 -1.2
9971 1
9972 -1.2
9973 1
9974 -1.2
9975 1
9976 -1.2
9977 1
9978 -1.2
9979 1
9980 -1.2
9981 1
9982 -1.2
9983 1
9984 -1.2
9985 1
9986 -1.2
9987 1
9988 -1.2
9989 1
9990 -1.2
9991 1
9992 -1.2
9993 1
9994 -1.2
9995 1
9996 -1.2
9997 1
9998 -1.2
9999 1
r
b
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
3
k9999
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
G0 10000
0 0
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
21 0
22 0
23 0
24 0
25 0
26 0
27 0
28 0
29 0
30 0
31 0
32 0
33 0
34 0
35 0
36 0
37 0
38 0
39 0
40 0
41 0
42 0
43 0
44 0
45 0
46 0
47 0
48 0
49 0
50 0
51 0
52 0
53 0
54 0
55 0
56 0
57 0
58 0
59 0
60 0
61 0
62 0
63 0
64 0
65 0
66 0
67 0
68 0
69 0
70 0
71 0
72 0
73 0
74 0
75 0
76 0
77 0
78 0
79 0
80 0
81 0
82 0
83 0
84 0
85 0
86 0
87 0
88 0
89 0
90 0
91 0
92 0
93 0
94 0
95 0
96 0
97 0
98 0
99 0
100 0
101 0
102 0
103 0
104 0
105 0
106 0
107 0
108 0
109 0
110 0
111 0
112 0
113 0
114 0
115 0
116 0
117 0
118 0
119 0
120 0
121 0
122 0
123 0
124 0
125 0
126 0
127 0
128 0
129 0
130 0
131 0
132 0
133 0
134 0
135 0
136 0
137 0
138 0
139 0
140 0
141 0
142 0
143 0
144 0
145 0
146 0
147 0
148 0
149 0
150 0
151 0
152 0
153 0
154 0
155 0
156 0
157 0
158 0
159 0
160 0
161 0
162 0
163 0
164 0
165 0
166 0
167 0
168 0
169 0
170 0
171 0
172 0
173 0
174 0
175 0
176 0
177 0
178 0
179 0
180 0
181 0
182 0
183 0
184 0
185 0
186 0
187 0
188 0
189 0
190 0
191 0
192 0
193 0
194 0
195 0
196 0
197 0
198 0
199 0
200 0
201 0
202 0
203 0
204 0
205 0
206 0
207 0
208 0
209 0
210 0
211 0
212 0
213 0
214 0
215 0
216 0
217 0
218 0
219 0
220 0
221 0
222 0
223 0
224 0
225 0
226 0
227 0
228 0
229 0
230 0
231 0
232 0
233 0
234 0
235 0
236 0
237 0
238 0
239 0
240 0
241 0
242 0
243 0
244 0
245 0
246 0
247 0
248 0
249 0
250 0
251 0
252 0
253 0
254 0
255 0
256 0
257 0
258 0
259 0
260 0
261 0
262 0
263 0
264 0
265 0
266 0
267 0
268 0
269 0
270 0
271 0
272 0
273 0
274 0
275 0
276 0
277 0
278 0
279 0
280 0
281 0
282 0
283 0
284 0
285 0
286 0
287 0
288 0
289 0
290 0
291 0
292 0
293 0
294 0
295 0
296 0
297 0
298 0
299 0
300 0
301 0
302 0
303 0
304 0
305 0
306 0
307 0
308 0
309 0
310 0
311 0
312 0
313 0
314 0
315 0
316 0
317 0
318 0
319 0
320 0
321 0
322 0
323 0
324 0
325 0
326 0
327 0
328 0
329 0
330 0
331 0
332 0
333 0
334 0
335 0
336 0
337 0
338 0
339 0
340 0
341 0
342 0
343 0
344 0
345 0
346 0
347 0
348 0
349 0
350 0
351 0
352 0
353 0
354 0
355 0
356 0
357 0
358 0
359 0
360 0
361 0
362 0
363 0
364 0
365 0
366 0
367 0
368 0
369 0
370 0
371 0
372 0
373 0
374 0
375 0
376 0
377 0
378 0
379 0
380 0
381 0
382 0
383 0
384 0
385 0
386 0
387 0
388 0
389 0
390 0
391 0
392 0
393 0
394 0
395 0
396 0
397 0
398 0
399 0
400 0
401 0
402 0
403 0
404 0
405 0
406 0
407 0
408 0
409 0
410 0
411 0
412 0
413 0
414 0
415 0
416 0
417 0
418 0
419 0
420 0
421 0
422 0
423 0
424 0
425 0
426 0
427 0
428 0
429 0
430 0
431 0
432 0
433 0
434 0
435 0
436 0
437 0
438 0
439 0
440 0
441 0
442 0
443 0
444 0
445 0
446 0
447 0
448 0
449 0
450 0
451 0
452 0
453 0
454 0
455 0
456 0
457 0
458 0
459 0
460 0
461 0
462 0
463 0
464 0
465 0
466 0
467 0
468 0
469 0
470 0
471 0
472 0
473 0
474 0
475 0
476 0
477 0
478 0
479 0
480 0
481 0
482 0
483 0
484 0
485 0
486 0
487 0
488 0
489 0
490 0
491 0
492 0
493 0
494 0
495 0
496 0
497 0
498 0
499 0
500 0
501 0
502 0
503 0
504 0
505 0
506 0
507 0
508 0
509 0
510 0
511 0
512 0
513 0
514 0
515 0
516 0
517 0
518 0
519 0
520 0
521 0
522 0
523 0
524 0
525 0
526 0
527 0
528 0
529 0
530 0
531 0
532 0
533 0
534 0
535 0
536 0
537 0
538 0
539 0
540 0
541 0
542 0
543 0
544 0
545 0
546 0
547 0
548 0
549 0
550 0
551 0
552 0
553 0
554 0
555 0
556 0
557 0
558 0
559 0
560 0
561 0
562 0
563 0
564 0
565 0
566 0
567 0
568 0
569 0
570 0
571 0
572 0
573 0
574 0
575 0
576 0
577 0
578 0
579 0
580 0
581 0
582 0
583 0
584 0
585 0
586 0
587 0
588 0
589 0
590 0
591 0
592 0
593 0
594 0
595 0
596 0
597 0
598 0
599 0
600 0
601 0
602 0
603 0
604 0
605 0
606 0
607 0
608 0
609 0
610 0
611 0
612 0
613 0
614 0
615 0
616 0
617 0
618 0
619 0
620 0
621 0
622 0
623 0
624 0
625 0
626 0
627 0
628 0
629 0
630 0
631 0
632 0
633 0
634 0
635 0
636 0
637 0
638 0
639 0
640 0
641 0
642 0
643 0
644 0
645 0
646 0
647 0
648 0
649 0
650 0
651 0
652 0
653 0
654 0
655 0
656 0
657 0
658 0
659 0
660 0
661 0
662 0
663 0
664 0
665 0
666 0
667 0
668 0
669 0
670 0
671 0
672 0
673 0
674 0
675 0
676 0
677 0
678 0
679 0
680 0
681 0
682 0
683 0
684 0
685 0
686 0
687 0
688 0
689 0
690 0
691 0
692 0
693 0
694 0
695 0
696 0
697 0
698 0
699 0
700 0
701 0
702 0
703 0
704 0
705 0
706 0
707 0
708 0
709 0
710 0
711 0
712 0
713 0
714 0
715 0
716 0
717 0
718 0
719 0
720 0
721 0
722 0
723 0
724 0
725 0
726 0
727 0
728 0
729 0
730 0
731 0
732 0
733 0
734 0
735 0
736 0
737 0
738 0
739 0
740 0
741 0
742 0
743 0
744 0
745 0
746 0
747 0
748 0
749 0
750 0
751 0
752 0
753 0
754 0
755 0
756 0
757 0
758 0
759 0
760 0
761 0
762 0
763 0
764 0
765 0
766 0
767 0
768 0
769 0
770 0
771 0
772 0
773 0
774 0
775 0
776 0
777 0
778 0
779 0
780 0
781 0
782 0
783 0
784 0
785 0
786 0
787 0
788 0
789 0
790 0
791 0
792 0
793 0
794 0
795 0
796 0
797 0
798 0
799 0
800 0
801 0
802 0
803 0
804 0
805 0
806 0
807 0
808 0
809 0
810 0
811 0
812 0
813 0
814 0
815 0
816 0
817 0
818 0
819 0
820 0
821 0
822 0
823 0
824 0
825 0
826 0
827 0
828 0
829 0
830 0
831 0
832 0
833 0
834 0
835 0
836 0
837 0
838 0
839 0
840 0
841 0
842 0
843 0
844 0
845 0
846 0
847 0
848 0
849 0
850 0
851 0
852 0
853 0
854 0
855 0
856 0
857 0
858 0
859 0
860 0
861 0
862 0
863 0
864 0
865 0
866 0
867 0
868 0
869 0
870 0
871 0
872 0
873 0
874 0
875 0
876 0
877 0
878 0
879 0
880 0
881 0
882 0
883 0
884 0
885 0
886 0
887 0
888 0
889 0
890 0
891 0
892 0
893 0
894 0
895 0
896 0
897 0
898 0
899 0
900 0
901 0
902 0
903 0
904 0
905 0
906 0
907 0
908 0
909 0
910 0
911 0
912 0
913 0
914 0
915 0
916 0
917 0
918 0
919 0
920 0
921 0
922 0
923 0
924 0
925 0
926 0
927 0
928 0
929 0
930 0
931 0
932 0
933 0
934 0
935 0
936 0
937 0
938 0
939 0
940 0
941 0
942 0
943 0
944 0
945 0
946 0
947 0
948 0
949 0
950 0
951 0
952 0
953 0
954 0
955 0
956 0
957 0
958 0
959 0
960 0
961 0
962 0
963 0
964 0
965 0
966 0
967 0
968 0
969 0
970 0
971 0
972 0
973 0
974 0
975 0
976 0
977 0
978 0
979 0
980 0
981 0
982 0
983 0
984 0
985 0
986 0
987 0
988 0
989 0
990 0
991 0
992 0
993 0
994 0
995 0
996 0
997 0
998 0
999 0
1000 0
1001 0
1002 0
1003 0
1004 0
1005 0
1006 0
1007 0
1008 0
1009 0
1010 0
1011 0
1012 0
1013 0
1014 0
1015 0
1016 0
1017 0
1018 0
1019 0
1020 0
1021 0
1022 0
1023 0
1024 0
1025 0
1026 0
1027 0
1028 0
1029 0
1030 0
1031 0
1032 0
1033 0
1034 0
1035 0
1036 0
1037 0
1038 0
1039 0
1040 0
1041 0
1042 0
1043 0
1044 0
1045 0
1046 0
1047 0
1048 0
1049 0
1050 0
1051 0
1052 0
1053 0
1054 0
1055 0
1056 0
1057 0
1058 0
1059 0
1060 0
1061 0
1062 0
1063 0
1064 0
1065 0
1066 0
1067 0
1068 0
1069 0
1070 0
1071 0
1072 0
1073 0
1074 0
1075 0
1076 0
1077 0
1078 0
1079 0
1080 0
1081 0
1082 0
1083 0
1084 0
1085 0
1086 0
1087 0
1088 0
1089 0
1090 0
1091 0
1092 0
1093 0
1094 0
1095 0
1096 0
1097 0
1098 0
1099 0
1100 0
1101 0
1102 0
1103 0
1104 0
1105 0
1106 0
1107 0
1108 0
1109 0
1110 0
1111 0
1112 0
1113 0
1114 0
1115 0
1116 0
1117 0
1118 0
1119 0
1120 0
1121 0
1122 0
1123 0
1124 0
1125 0
1126 0
1127 0
1128 0
1129 0
1130 0
1131 0
1132 0
1133 0
1134 0
1135 0
1136 0
1137 0
1138 0
1139 0
1140 0
1141 0
1142 0
1143 0
1144 0
1145 0
1146 0
1147 0
1148 0
1149 0
1150 0
1151 0
1152 0
1153 0
1154 0
1155 0
1156 0
1157 0
1158 0
1159 0
1160 0
1161 0
1162 0
1163 0
1164 0
1165 0
1166 0
1167 0
1168 0
1169 0
1170 0
1171 0
1172 0
1173 0
1174 0
1175 0
1176 0
1177 0
1178 0
1179 0
1180 0
1181 0
1182 0
1183 0
1184 0
1185 0
1186 0
1187 0
1188 0
1189 0
1190 0
1191 0
1192 0
1193 0
1194 0
1195 0
1196 0
1197 0
1198 0
1199 0
1200 0
1201 0
1202 0
1203 0
1204 0
1205 0
1206 0
1207 0
1208 0
1209 0
1210 0
1211 0
1212 0
1213 0
1214 0
1215 0
1216 0
1217 0
1218 0
1219 0
1220 0
1221 0
1222 0
1223 0
1224 0
1225 0
1226 0
1227 0
1228 0
1229 0
1230 0
1231 0
1232 0
1233 0
1234 0
1235 0
1236 0
1237 0
1238 0
1239 0
1240 0
1241 0
1242 0
1243 0
1244 0
1245 0
1246 0
1247 0
1248 0
1249 0
1250 0
1251 0
1252 0
1253 0
1254 0
1255 0
1256 0
1257 0
1258 0
1259 0
1260 0
1261 0
1262 0
1263 0
1264 0
1265 0
1266 0
1267 0
1268 0
1269 0
1270 0
1271 0
1272 0
1273 0
1274 0
1275 0
1276 0
1277 0
1278 0
1279 0
1280 0
1281 0
1282 0
1283 0
1284 0
1285 0
1286 0
1287 0
1288 0
1289 0
1290 0
1291 0
1292 0
1293 0
1294 0
1295 0
1296 0
1297 0
1298 0
1299 0
1300 0
1301 0
1302 0
1303 0
1304 0
1305 0
1306 0
1307 0
1308 0
1309 0
1310 0
1311 0
1312 0
1313 0
1314 0
1315 0
1316 0
1317 0
1318 0
1319 0
1320 0
1321 0
1322 0
1323 0
1324 0
1325 0
1326 0
1327 0
1328 0
1329 0
1330 0
1331 0
1332 0
1333 0
1334 0
1335 0
1336 0
1337 0
1338 0
1339 0
1340 0
1341 0
1342 0
1343 0
1344 0
1345 0
1346 0
1347 0
1348 0
1349 0
1350 0
1351 0
1352 0
1353 0
1354 0
1355 0
1356 0
1357 0
1358 0
1359 0
1360 0
1361 0
1362 0
1363 0
1364 0
1365 0
1366 0
1367 0
1368 0
1369 0
1370 0
1371 0
1372 0
1373 0
1374 0
1375 0
1376 0
1377 0
1378 0
1379 0
1380 0
1381 0
1382 0
1383 0
1384 0
1385 0
1386 0
1387 0
1388 0
1389 0
1390 0
1391 0
1392 0
1393 0
1394 0
1395 0
1396 0
1397 0
1398 0
1399 0
1400 0
1401 0
1402 0
1403 0
1404 0
1405 0
1406 0
1407 0
1408 0
1409 0
1410 0
1411 0
1412 0
1413 0
1414 0
1415 0
1416 0
1417 0
1418 0
1419 0
1420 0
1421 0
1422 0
1423 0
1424 0
1425 0
1426 0
1427 0
1428 0
1429 0
1430 0
1431 0
1432 0
1433 0
1434 0
1435 0
1436 0
1437 0
1438 0
1439 0
1440 0
1441 0
1442 0
1443 0
1444 0
1445 0
1446 0
1447 0
1448 0
1449 0
1450 0
1451 0
1452 0
1453 0
1454 0
1455 0
1456 0
1457 0
1458 0
1459 0
1460 0
1461 0
1462 0
1463 0
1464 0
1465 0
1466 0
1467 0
1468 0
1469 0
1470 0
1471 0
1472 0
1473 0
1474 0
1475 0
1476 0
1477 0
1478 0
1479 0
1480 0
1481 0
1482 0
1483 0
1484 0
1485 0
1486 0
1487 0
1488 0
1489 0
1490 0
1491 0
1492 0
1493 0
1494 0
1495 0
1496 0
1497 0
1498 0
1499 0
1500 0
1501 0
1502 0
1503 0
1504 0
1505 0
1506 0
1507 0
1508 0
1509 0
1510 0
1511 0
1512 0
1513 0
1514 0
1515 0
1516 0
1517 0
1518 0
1519 0
1520 0
1521 0
1522 0
1523 0
1524 0
1525 0
1526 0
1527 0
1528 0
1529 0
1530 0
1531 0
1532 0
1533 0
1534 0
1535 0
1536 0
1537 0
1538 0
1539 0
1540 0
1541 0
1542 0
1543 0
1544 0
1545 0
1546 0
1547 0
1548 0
1549 0
1550 0
1551 0
1552 0
1553 0
1554 0
1555 0
1556 0
1557 0
1558 0
1559 0
1560 0
1561 0
1562 0
1563 0
1564 0
1565 0
1566 0
1567 0
1568 0
1569 0
1570 0
1571 0
1572 0
1573 0
1574 0
1575 0
1576 0
1577 0
1578 0
1579 0
1580 0
1581 0
1582 0
1583 0
1584 0
1585 0
1586 0
1587 0
1588 0
1589 0
1590 0
1591 0
1592 0
1593 0
1594 0
1595 0
1596 0
1597 0
1598 0
1599 0
1600 0
1601 0
1602 0
1603 0
1604 0
1605 0
1606 0
1607 0
1608 0
1609 0
1610 0
1611 0
1612 0
1613 0
1614 0
1615 0
1616 0
1617 0
1618 0
1619 0
1620 0
1621 0
1622 0
1623 0
1624 0
1625 0
1626 0
1627 0
1628 0
1629 0
1630 0
1631 0
1632 0
1633 0
1634 0
1635 0
1636 0
1637 0
1638 0
1639 0
1640 0
1641 0
1642 0
1643 0
1644 0
1645 0
1646 0
1647 0
1648 0
1649 0
1650 0
1651 0
1652 0
1653 0
1654 0
1655 0
1656 0
1657 0
1658 0
1659 0
1660 0
1661 0
1662 0
1663 0
1664 0
1665 0
1666 0
1667 0
1668 0
1669 0
1670 0
1671 0
1672 0
1673 0
1674 0
1675 0
1676 0
1677 0
1678 0
1679 0
1680 0
1681 0
1682 0
1683 0
1684 0
1685 0
1686 0
1687 0
1688 0
1689 0
1690 0
1691 0
1692 0
1693 0
1694 0
1695 0
1696 0
1697 0
1698 0
1699 0
1700 0
1701 0
1702 0
1703 0
1704 0
1705 0
1706 0
1707 0
1708 0
1709 0
1710 0
1711 0
1712 0
1713 0
1714 0
1715 0
1716 0
1717 0
1718 0
1719 0
1720 0
1721 0
1722 0
1723 0
1724 0
1725 0
1726 0
1727 0
1728 0
1729 0
1730 0
1731 0
1732 0
1733 0
1734 0
1735 0
1736 0
1737 0
1738 0
1739 0
1740 0
1741 0
1742 0
1743 0
1744 0
1745 0
1746 0
1747 0
1748 0
1749 0
1750 0
1751 0
1752 0
1753 0
1754 0
1755 0
1756 0
1757 0
1758 0
1759 0
1760 0
1761 0
1762 0
1763 0
1764 0
1765 0
1766 0
1767 0
1768 0
1769 0
1770 0
1771 0
1772 0
1773 0
1774 0
1775 0
1776 0
1777 0
1778 0
1779 0
1780 0
1781 0
1782 0
1783 0
1784 0
1785 0
1786 0
1787 0
1788 0
1789 0
1790 0
1791 0
1792 0
1793 0
1794 0
1795 0
1796 0
1797 0
1798 0
1799 0
1800 0
1801 0
1802 0
1803 0
1804 0
1805 0
1806 0
1807 0
1808 0
1809 0
1810 0
1811 0
1812 0
1813 0
1814 0
1815 0
1816 0
1817 0
1818 0
1819 0
1820 0
1821 0
1822 0
1823 0
1824 0
1825 0
1826 0
1827 0
1828 0
1829 0
1830 0
1831 0
1832 0
1833 0
1834 0
1835 0
1836 0
1837 0
1838 0
1839 0
1840 0
1841 0
1842 0
1843 0
1844 0
1845 0
1846 0
1847 0
1848 0
1849 0
1850 0
1851 0
1852 0
1853 0
1854 0
1855 0
1856 0
1857 0
1858 0
1859 0
1860 0
1861 0
1862 0
1863 0
1864 0
1865 0
1866 0
1867 0
1868 0
1869 0
1870 0
1871 0
1872 0
1873 0
1874 0
1875 0
1876 0
1877 0
1878 0
1879 0
1880 0
1881 0
1882 0
1883 0
1884 0
1885 0
1886 0
1887 0
1888 0
1889 0
1890 0
1891 0
1892 0
1893 0
1894 0
1895 0
1896 0
1897 0
1898 0
1899 0
1900 0
1901 0
1902 0
1903 0
1904 0
1905 0
1906 0
1907 0
1908 0
1909 0
1910 0
1911 0
1912 0
1913 0
1914 0
1915 0
1916 0
1917 0
1918 0
1919 0
1920 0
1921 0
1922 0
1923 0
1924 0
1925 0
1926 0
1927 0
1928 0
1929 0
1930 0
1931 0
1932 0
1933 0
1934 0
1935 0
1936 0
1937 0
1938 0
1939 0
1940 0
1941 0
1942 0
1943 0
1944 0
1945 0
1946 0
1947 0
1948 0
1949 0
1950 0
1951 0
1952 0
1953 0
1954 0
1955 0
1956 0
1957 0
1958 0
1959 0
1960 0
1961 0
1962 0
1963 0
1964 0
1965 0
1966 0
1967 0
1968 0
1969 0
1970 0
1971 0
1972 0
1973 0
1974 0
1975 0
1976 0
1977 0
1978 0
1979 0
1980 0
1981 0
1982 0
1983 0
1984 0
1985 0
1986 0
1987 0
1988 0
1989 0
1990 0
1991 0
1992 0
1993 0
1994 0
1995 0
1996 0
1997 0
1998 0
1999 0
2000 0
2001 0
2002 0
2003 0
2004 0
2005 0
2006 0
2007 0
2008 0
2009 0
2010 0
2011 0
2012 0
2013 0
2014 0
2015 0
2016 0
2017 0
2018 0
2019 0
2020 0
2021 0
2022 0
2023 0
2024 0
2025 0
2026 0
2027 0
2028 0
2029 0
2030 0
2031 0
2032 0
2033 0
2034 0
2035 0
2036 0
2037 0
2038 0
2039 0
2040 0
2041 0
2042 0
2043 0
2044 0
2045 0
2046 0
2047 0
2048 0
2049 0
2050 0
2051 0
2052 0
2053 0
2054 0
2055 0
2056 0
2057 0
2058 0
2059 0
2060 0
2061 0
2062 0
2063 0
2064 0
2065 0
2066 0
2067 0
2068 0
2069 0
2070 0
2071 0
2072 0
2073 0
2074 0
2075 0
2076 0
2077 0
2078 0
2079 0
2080 0
2081 0
2082 0
2083 0
2084 0
2085 0
2086 0
2087 0
2088 0
2089 0
2090 0
2091 0
2092 0
2093 0
2094 0
2095 0
2096 0
2097 0
2098 0
2099 0
2100 0
2101 0
2102 0
2103 0
2104 0
2105 0
2106 0
2107 0
2108 0
2109 0
2110 0
2111 0
2112 0
2113 0
2114 0
2115 0
2116 0
2117 0
2118 0
2119 0
2120 0
2121 0
2122 0
2123 0
2124 0
2125 0
2126 0
2127 0
2128 0
2129 0
2130 0
2131 0
2132 0
2133 0
2134 0
2135 0
2136 0
2137 0
2138 0
2139 0
2140 0
2141 0
2142 0
2143 0
2144 0
2145 0
2146 0
2147 0
2148 0
2149 0
2150 0
2151 0
2152 0
2153 0
2154 0
2155 0
2156 0
2157 0
2158 0
2159 0
2160 0
2161 0
2162 0
2163 0
2164 0
2165 0
2166 0
2167 0
2168 0
2169 0
2170 0
2171 0
2172 0
2173 0
2174 0
2175 0
2176 0
2177 0
2178 0
2179 0
2180 0
2181 0
2182 0
2183 0
2184 0
2185 0
2186 0
2187 0
2188 0
2189 0
2190 0
2191 0
2192 0
2193 0
2194 0
2195 0
2196 0
2197 0
2198 0
2199 0
2200 0
2201 0
2202 0
2203 0
2204 0
2205 0
2206 0
2207 0
2208 0
2209 0
2210 0
2211 0
2212 0
2213 0
2214 0
2215 0
2216 0
2217 0
2218 0
2219 0
2220 0
2221 0
2222 0
2223 0
2224 0
2225 0
2226 0
2227 0
2228 0
2229 0
2230 0
2231 0
2232 0
2233 0
2234 0
2235 0
2236 0
2237 0
2238 0
2239 0
2240 0
2241 0
2242 0
2243 0
2244 0
2245 0
2246 0
2247 0
2248 0
2249 0
2250 0
2251 0
2252 0
2253 0
2254 0
2255 0
2256 0
2257 0
2258 0
2259 0
2260 0
2261 0
2262 0
2263 0
2264 0
2265 0
2266 0
2267 0
2268 0
2269 0
2270 0
2271 0
2272 0
2273 0
2274 0
2275 0
2276 0
2277 0
2278 0
2279 0
2280 0
2281 0
2282 0
2283 0
2284 0
2285 0
2286 0
2287 0
2288 0
2289 0
2290 0
2291 0
2292 0
2293 0
2294 0
2295 0
2296 0
2297 0
2298 0
2299 0
2300 0
2301 0
2302 0
2303 0
2304 0
2305 0
2306 0
2307 0
2308 0
2309 0
2310 0
2311 0
2312 0
2313 0
2314 0
2315 0
2316 0
2317 0
2318 0
2319 0
2320 0
2321 0
2322 0
2323 0
2324 0
2325 0
2326 0
2327 0
2328 0
2329 0
2330 0
2331 0
2332 0
2333 0
2334 0
2335 0
2336 0
2337 0
2338 0
2339 0
2340 0
2341 0
2342 0
2343 0
2344 0
2345 0
2346 0
2347 0
2348 0
2349 0
2350 0
2351 0
2352 0
2353 0
2354 0
2355 0
2356 0
2357 0
2358 0
2359 0
2360 0
2361 0
2362 0
2363 0
2364 0
2365 0
2366 0
2367 0
2368 0
2369 0
2370 0
2371 0
2372 0
2373 0
2374 0
2375 0
2376 0
2377 0
2378 0
2379 0
2380 0
2381 0
2382 0
2383 0
2384 0
2385 0
2386 0
2387 0
2388 0
2389 0
2390 0
2391 0
2392 0
2393 0
2394 0
2395 0
2396 0
2397 0
2398 0
2399 0
2400 0
2401 0
2402 0
2403 0
2404 0
2405 0
2406 0
2407 0
2408 0
2409 0
2410 0
2411 0
2412 0
2413 0
2414 0
2415 0
2416 0
2417 0
2418 0
2419 0
2420 0
2421 0
2422 0
2423 0
2424 0
2425 0
2426 0
2427 0
2428 0
2429 0
2430 0
2431 0
2432 0
2433 0
2434 0
2435 0
2436 0
2437 0
2438 0
2439 0
2440 0
2441 0
2442 0
2443 0
2444 0
2445 0
2446 0
2447 0
2448 0
2449 0
2450 0
2451 0
2452 0
2453 0
2454 0
2455 0
2456 0
2457 0
2458 0
2459 0
2460 0
2461 0
2462 0
2463 0
2464 0
2465 0
2466 0
2467 0
2468 0
2469 0
2470 0
2471 0
2472 0
2473 0
2474 0
2475 0
2476 0
2477 0
2478 0
2479 0
2480 0
2481 0
2482 0
2483 0
2484 0
2485 0
2486 0
2487 0
2488 0
2489 0
2490 0
2491 0
2492 0
2493 0
2494 0
2495 0
2496 0
2497 0
2498 0
2499 0
2500 0
2501 0
2502 0
2503 0
2504 0
2505 0
2506 0
2507 0
2508 0
2509 0
2510 0
2511 0
2512 0
2513 0
2514 0
2515 0
2516 0
2517 0
2518 0
2519 0
2520 0
2521 0
2522 0
2523 0
2524 0
2525 0
2526 0
2527 0
2528 0
2529 0
2530 0
2531 0
2532 0
2533 0
2534 0
2535 0
2536 0
2537 0
2538 0
2539 0
2540 0
2541 0
2542 0
2543 0
2544 0
2545 0
2546 0
2547 0
2548 0
2549 0
2550 0
2551 0
2552 0
2553 0
2554 0
2555 0
2556 0
2557 0
2558 0
2559 0
2560 0
2561 0
2562 0
2563 0
2564 0
2565 0
2566 0
2567 0
2568 0
2569 0
2570 0
2571 0
2572 0
2573 0
2574 0
2575 0
2576 0
2577 0
2578 0
2579 0
2580 0
2581 0
2582 0
2583 0
2584 0
2585 0
2586 0
2587 0
2588 0
2589 0
2590 0
2591 0
2592 0
2593 0
2594 0
2595 0
2596 0
2597 0
2598 0
2599 0
2600 0
2601 0
2602 0
2603 0
2604 0
2605 0
2606 0
2607 0
2608 0
2609 0
2610 0
2611 0
2612 0
2613 0
2614 0
2615 0
2616 0
2617 0
2618 0
2619 0
2620 0
2621 0
2622 0
2623 0
2624 0
2625 0
2626 0
2627 0
2628 0
2629 0
2630 0
2631 0
2632 0
2633 0
2634 0
2635 0
2636 0
2637 0
2638 0
2639 0
2640 0
2641 0
2642 0
2643 0
2644 0
2645 0
2646 0
2647 0
2648 0
2649 0
2650 0
2651 0
2652 0
2653 0
2654 0
2655 0
2656 0
2657 0
2658 0
2659 0
2660 0
2661 0
2662 0
2663 0
2664 0
2665 0
2666 0
2667 0
2668 0
2669 0
2670 0
2671 0
2672 0
2673 0
2674 0
2675 0
2676 0
2677 0
2678 0
2679 0
2680 0
2681 0
2682 0
2683 0
2684 0
2685 0
2686 0
2687 0
2688 0
2689 0
2690 0
2691 0
2692 0
2693 0
2694 0
2695 0
2696 0
2697 0
2698 0
2699 0
2700 0
2701 0
2702 0
2703 0
2704 0
2705 0
2706 0
2707 0
2708 0
2709 0
2710 0
2711 0
2712 0
2713 0
2714 0
2715 0
2716 0
2717 0
2718 0
2719 0
2720 0
2721 0
2722 0
2723 0
2724 0
2725 0
2726 0
2727 0
2728 0
2729 0
2730 0
2731 0
2732 0
2733 0
2734 0
2735 0
2736 0
2737 0
2738 0
2739 0
2740 0
2741 0
2742 0
2743 0
2744 0
2745 0
2746 0
2747 0
2748 0
2749 0
2750 0
2751 0
2752 0
2753 0
2754 0
2755 0
2756 0
2757 0
2758 0
2759 0
2760 0
2761 0
2762 0
2763 0
2764 0
2765 0
2766 0
2767 0
2768 0
2769 0
2770 0
2771 0
2772 0
2773 0
2774 0
2775 0
2776 0
2777 0
2778 0
2779 0
2780 0
2781 0
2782 0
2783 0
2784 0
2785 0
2786 0
2787 0
2788 0
2789 0
2790 0
2791 0
2792 0
2793 0
2794 0
2795 0
2796 0
2797 0
2798 0
2799 0
2800 0
2801 0
2802 0
2803 0
2804 0
2805 0
2806 0
2807 0
2808 0
2809 0
2810 0
2811 0
2812 0
2813 0
2814 0
2815 0
2816 0
2817 0
2818 0
2819 0
2820 0
2821 0
2822 0
2823 0
2824 0
2825 0
2826 0
2827 0
2828 0
2829 0
2830 0
2831 0
2832 0
2833 0
2834 0
2835 0
2836 0
2837 0
2838 0
2839 0
2840 0
2841 0
2842 0
2843 0
2844 0
2845 0
2846 0
2847 0
2848 0
2849 0
2850 0
2851 0
2852 0
2853 0
2854 0
2855 0
2856 0
2857 0
2858 0
2859 0
2860 0
2861 0
2862 0
2863 0
2864 0
2865 0
2866 0
2867 0
2868 0
2869 0
2870 0
2871 0
2872 0
2873 0
2874 0
2875 0
2876 0
2877 0
2878 0
2879 0
2880 0
2881 0
2882 0
2883 0
2884 0
2885 0
2886 0
2887 0
2888 0
2889 0
2890 0
2891 0
2892 0
2893 0
2894 0
2895 0
2896 0
2897 0
2898 0
2899 0
2900 0
2901 0
2902 0
2903 0
2904 0
2905 0
2906 0
2907 0
2908 0
2909 0
2910 0
2911 0
2912 0
2913 0
2914 0
2915 0
2916 0
2917 0
2918 0
2919 0
2920 0
2921 0
2922 0
2923 0
2924 0
2925 0
2926 0
2927 0
2928 0
2929 0
2930 0
2931 0
2932 0
2933 0
2934 0
2935 0
2936 0
2937 0
2938 0
2939 0
2940 0
2941 0
2942 0
2943 0
2944 0
2945 0
2946 0
2947 0
2948 0
2949 0
2950 0
2951 0
2952 0
2953 0
2954 0
2955 0
2956 0
2957 0
2958 0
2959 0
2960 0
2961 0
2962 0
2963 0
2964 0
2965 0
2966 0
2967 0
2968 0
2969 0
2970 0
2971 0
2972 0
2973 0
2974 0
2975 0
2976 0
2977 0
2978 0
2979 0
2980 0
2981 0
2982 0
2983 0
2984 0
2985 0
2986 0
2987 0
2988 0
2989 0
2990 0
2991 0
2992 0
2993 0
2994 0
2995 0
2996 0
2997 0
2998 0
2999 0
3000 0
3001 0
3002 0
3003 0
3004 0
3005 0
3006 0
3007 0
3008 0
3009 0
3010 0
3011 0
3012 0
3013 0
3014 0
3015 0
3016 0
3017 0
3018 0
3019 0
3020 0
3021 0
3022 0
3023 0
3024 0
3025 0
3026 0
3027 0
3028 0
3029 0
3030 0
3031 0
3032 0
3033 0
3034 0
3035 0
3036 0
3037 0
3038 0
3039 0
3040 0
3041 0
3042 0
3043 0
3044 0
3045 0
3046 0
3047 0
3048 0
3049 0
3050 0
3051 0
3052 0
3053 0
3054 0
3055 0
3056 0
3057 0
3058 0
3059 0
3060 0
3061 0
3062 0
3063 0
3064 0
3065 0
3066 0
3067 0
3068 0
3069 0
3070 0
3071 0
3072 0
3073 0
3074 0
3075 0
3076 0
3077 0
3078 0
3079 0
3080 0
3081 0
3082 0
3083 0
3084 0
3085 0
3086 0
3087 0
3088 0
3089 0
3090 0
3091 0
3092 0
3093 0
3094 0
3095 0
3096 0
3097 0
3098 0
3099 0
3100 0
3101 0
3102 0
3103 0
3104 0
3105 0
3106 0
3107 0
3108 0
3109 0
3110 0
3111 0
3112 0
3113 0
3114 0
3115 0
3116 0
3117 0
3118 0
3119 0
3120 0
3121 0
3122 0
3123 0
3124 0
3125 0
3126 0
3127 0
3128 0
3129 0
3130 0
3131 0
3132 0
3133 0
3134 0
3135 0
3136 0
3137 0
3138 0
3139 0
3140 0
3141 0
3142 0
3143 0
3144 0
3145 0
3146 0
3147 0
3148 0
3149 0
3150 0
3151 0
3152 0
3153 0
3154 0
3155 0
3156 0
3157 0
3158 0
3159 0
3160 0
3161 0
3162 0
3163 0
3164 0
3165 0
3166 0
3167 0
3168 0
3169 0
3170 0
3171 0
3172 0
3173 0
3174 0
3175 0
3176 0
3177 0
3178 0
3179 0
3180 0
3181 0
3182 0
3183 0
3184 0
3185 0
3186 0
3187 0
3188 0
3189 0
3190 0
3191 0
3192 0
3193 0
3194 0
3195 0
3196 0
3197 0
3198 0
3199 0
3200 0
3201 0
3202 0
3203 0
3204 0
3205 0
3206 0
3207 0
3208 0
3209 0
3210 0
3211 0
3212 0
3213 0
3214 0
3215 0
3216 0
3217 0
3218 0
3219 0
3220 0
3221 0
3222 0
3223 0
3224 0
3225 0
3226 0
3227 0
3228 0
3229 0
3230 0
3231 0
3232 0
3233 0
3234 0
3235 0
3236 0
3237 0
3238 0
3239 0
3240 0
3241 0
3242 0
3243 0
3244 0
3245 0
3246 0
3247 0
3248 0
3249 0
3250 0
3251 0
3252 0
3253 0
3254 0
3255 0
3256 0
3257 0
3258 0
3259 0
3260 0
3261 0
3262 0
3263 0
3264 0
3265 0
3266 0
3267 0
3268 0
3269 0
3270 0
3271 0
3272 0
3273 0
3274 0
3275 0
3276 0
3277 0
3278 0
3279 0
3280 0
3281 0
3282 0
3283 0
3284 0
3285 0
3286 0
3287 0
3288 0
3289 0
3290 0
3291 0
3292 0
3293 0
3294 0
3295 0
3296 0
3297 0
3298 0
3299 0
3300 0
3301 0
3302 0
3303 0
3304 0
3305 0
3306 0
3307 0
3308 0
3309 0
3310 0
3311 0
3312 0
3313 0
3314 0
3315 0
3316 0
3317 0
3318 0
3319 0
3320 0
3321 0
3322 0
3323 0
3324 0
3325 0
3326 0
3327 0
3328 0
3329 0
3330 0
3331 0
3332 0
3333 0
3334 0
3335 0
3336 0
3337 0
3338 0
3339 0
3340 0
3341 0
3342 0
3343 0
3344 0
3345 0
3346 0
3347 0
3348 0
3349 0
3350 0
3351 0
3352 0
3353 0
3354 0
3355 0
3356 0
3357 0
3358 0
3359 0
3360 0
3361 0
3362 0
3363 0
3364 0
3365 0
3366 0
3367 0
3368 0
3369 0
3370 0
3371 0
3372 0
3373 0
3374 0
3375 0
3376 0
3377 0
3378 0
3379 0
3380 0
3381 0
3382 0
3383 0
3384 0
3385 0
3386 0
3387 0
3388 0
3389 0
3390 0
3391 0
3392 0
3393 0
3394 0
3395 0
3396 0
3397 0
3398 0
3399 0
3400 0
3401 0
3402 0
3403 0
3404 0
3405 0
3406 0
3407 0
3408 0
3409 0
3410 0
3411 0
3412 0
3413 0
3414 0
3415 0
3416 0
3417 0
3418 0
3419 0
3420 0
3421 0
3422 0
3423 0
3424 0
3425 0
3426 0
3427 0
3428 0
3429 0
3430 0
3431 0
3432 0
3433 0
3434 0
3435 0
3436 0
3437 0
3438 0
3439 0
3440 0
3441 0
3442 0
3443 0
3444 0
3445 0
3446 0
3447 0
3448 0
3449 0
3450 0
3451 0
3452 0
3453 0
3454 0
3455 0
3456 0
3457 0
3458 0
3459 0
3460 0
3461 0
3462 0
3463 0
3464 0
3465 0
3466 0
3467 0
3468 0
3469 0
3470 0
3471 0
3472 0
3473 0
3474 0
3475 0
3476 0
3477 0
3478 0
3479 0
3480 0
3481 0
3482 0
3483 0
3484 0
3485 0
3486 0
3487 0
3488 0
3489 0
3490 0
3491 0
3492 0
3493 0
3494 0
3495 0
3496 0
3497 0
3498 0
3499 0
3500 0
3501 0
3502 0
3503 0
3504 0
3505 0
3506 0
3507 0
3508 0
3509 0
3510 0
3511 0
3512 0
3513 0
3514 0
3515 0
3516 0
3517 0
3518 0
3519 0
3520 0
3521 0
3522 0
3523 0
3524 0
3525 0
3526 0
3527 0
3528 0
3529 0
3530 0
3531 0
3532 0
3533 0
3534 0
3535 0
3536 0
3537 0
3538 0
3539 0
3540 0
3541 0
3542 0
3543 0
3544 0
3545 0
3546 0
3547 0
3548 0
3549 0
3550 0
3551 0
3552 0
3553 0
3554 0
3555 0
3556 0
3557 0
3558 0
3559 0
3560 0
3561 0
3562 0
3563 0
3564 0
3565 0
3566 0
3567 0
3568 0
3569 0
3570 0
3571 0
3572 0
3573 0
3574 0
3575 0
3576 0
3577 0
3578 0
3579 0
3580 0
3581 0
3582 0
3583 0
3584 0
3585 0
3586 0
3587 0
3588 0
3589 0
3590 0
3591 0
3592 0
3593 0
3594 0
3595 0
3596 0
3597 0
3598 0
3599 0
3600 0
3601 0
3602 0
3603 0
3604 0
3605 0
3606 0
3607 0
3608 0
3609 0
3610 0
3611 0
3612 0
3613 0
3614 0
3615 0
3616 0
3617 0
3618 0
3619 0
3620 0
3621 0
3622 0
3623 0
3624 0
3625 0
3626 0
3627 0
3628 0
3629 0
3630 0
3631 0
3632 0
3633 0
3634 0
3635 0
3636 0
3637 0
3638 0
3639 0
3640 0
3641 0
3642 0
3643 0
3644 0
3645 0
3646 0
3647 0
3648 0
3649 0
3650 0
3651 0
3652 0
3653 0
3654 0
3655 0
3656 0
3657 0
3658 0
3659 0
3660 0
3661 0
3662 0
3663 0
3664 0
3665 0
3666 0
3667 0
3668 0
3669 0
3670 0
3671 0
3672 0
3673 0
3674 0
3675 0
3676 0
3677 0
3678 0
3679 0
3680 0
3681 0
3682 0
3683 0
3684 0
3685 0
3686 0
3687 0
3688 0
3689 0
3690 0
3691 0
3692 0
3693 0
3694 0
3695 0
3696 0
3697 0
3698 0
3699 0
3700 0
3701 0
3702 0
3703 0
3704 0
3705 0
3706 0
3707 0
3708 0
3709 0
3710 0
3711 0
3712 0
3713 0
3714 0
3715 0
3716 0
3717 0
3718 0
3719 0
3720 0
3721 0
3722 0
3723 0
3724 0
3725 0
3726 0
3727 0
3728 0
3729 0
3730 0
3731 0
3732 0
3733 0
3734 0
3735 0
3736 0
3737 0
3738 0
3739 0
3740 0
3741 0
3742 0
3743 0
3744 0
3745 0
3746 0
3747 0
3748 0
3749 0
3750 0
3751 0
3752 0
3753 0
3754 0
3755 0
3756 0
3757 0
3758 0
3759 0
3760 0
3761 0
3762 0
3763 0
3764 0
3765 0
3766 0
3767 0
3768 0
3769 0
3770 0
3771 0
3772 0
3773 0
3774 0
3775 0
3776 0
3777 0
3778 0
3779 0
3780 0
3781 0
3782 0
3783 0
3784 0
3785 0
3786 0
3787 0
3788 0
3789 0
3790 0
3791 0
3792 0
3793 0
3794 0
3795 0
3796 0
3797 0
3798 0
3799 0
3800 0
3801 0
3802 0
3803 0
3804 0
3805 0
3806 0
3807 0
3808 0
3809 0
3810 0
3811 0
3812 0
3813 0
3814 0
3815 0
3816 0
3817 0
3818 0
3819 0
3820 0
3821 0
3822 0
3823 0
3824 0
3825 0
3826 0
3827 0
3828 0
3829 0
3830 0
3831 0
3832 0
3833 0
3834 0
3835 0
3836 0
3837 0
3838 0
3839 0
3840 0
3841 0
3842 0
3843 0
3844 0
3845 0
3846 0
3847 0
3848 0
3849 0
3850 0
3851 0
3852 0
3853 0
3854 0
3855 0
3856 0
3857 0
3858 0
3859 0
3860 0
3861 0
3862 0
3863 0
3864 0
3865 0
3866 0
3867 0
3868 0
3869 0
3870 0
3871 0
3872 0
3873 0
3874 0
3875 0
3876 0
3877 0
3878 0
3879 0
3880 0
3881 0
3882 0
3883 0
3884 0
3885 0
3886 0
3887 0
3888 0
3889 0
3890 0
3891 0
3892 0
3893 0
3894 0
3895 0
3896 0
3897 0
3898 0
3899 0
3900 0
3901 0
3902 0
3903 0
3904 0
3905 0
3906 0
3907 0
3908 0
3909 0
3910 0
3911 0
3912 0
3913 0
3914 0
3915 0
3916 0
3917 0
3918 0
3919 0
3920 0
3921 0
3922 0
3923 0
3924 0
3925 0
3926 0
3927 0
3928 0
3929 0
3930 0
3931 0
3932 0
3933 0
3934 0
3935 0
3936 0
3937 0
3938 0
3939 0
3940 0
3941 0
3942 0
3943 0
3944 0
3945 0
3946 0
3947 0
3948 0
3949 0
3950 0
3951 0
3952 0
3953 0
3954 0
3955 0
3956 0
3957 0
3958 0
3959 0
3960 0
3961 0
3962 0
3963 0
3964 0
3965 0
3966 0
3967 0
3968 0
3969 0
3970 0
3971 0
3972 0
3973 0
3974 0
3975 0
3976 0
3977 0
3978 0
3979 0
3980 0
3981 0
3982 0
3983 0
3984 0
3985 0
3986 0
3987 0
3988 0
3989 0
3990 0
3991 0
3992 0
3993 0
3994 0
3995 0
3996 0
3997 0
3998 0
3999 0
4000 0
4001 0
4002 0
4003 0
4004 0
4005 0
4006 0
4007 0
4008 0
4009 0
4010 0
4011 0
4012 0
4013 0
4014 0
4015 0
4016 0
4017 0
4018 0
4019 0
4020 0
4021 0
4022 0
4023 0
4024 0
4025 0
4026 0
4027 0
4028 0
4029 0
4030 0
4031 0
4032 0
4033 0
4034 0
4035 0
4036 0
4037 0
4038 0
4039 0
4040 0
4041 0
4042 0
4043 0
4044 0
4045 0
4046 0
4047 0
4048 0
4049 0
4050 0
4051 0
4052 0
4053 0
4054 0
4055 0
4056 0
4057 0
4058 0
4059 0
4060 0
4061 0
4062 0
4063 0
4064 0
4065 0
4066 0
4067 0
4068 0
4069 0
4070 0
4071 0
4072 0
4073 0
4074 0
4075 0
4076 0
4077 0
4078 0
4079 0
4080 0
4081 0
4082 0
4083 0
4084 0
4085 0
4086 0
4087 0
4088 0
4089 0
4090 0
4091 0
4092 0
4093 0
4094 0
4095 0
4096 0
4097 0
4098 0
4099 0
4100 0
4101 0
4102 0
4103 0
4104 0
4105 0
4106 0
4107 0
4108 0
4109 0
4110 0
4111 0
4112 0
4113 0
4114 0
4115 0
4116 0
4117 0
4118 0
4119 0
4120 0
4121 0
4122 0
4123 0
4124 0
4125 0
4126 0
4127 0
4128 0
4129 0
4130 0
4131 0
4132 0
4133 0
4134 0
4135 0
4136 0
4137 0
4138 0
4139 0
4140 0
4141 0
4142 0
4143 0
4144 0
4145 0
4146 0
4147 0
4148 0
4149 0
4150 0
4151 0
4152 0
4153 0
4154 0
4155 0
4156 0
4157 0
4158 0
4159 0
4160 0
4161 0
4162 0
4163 0
4164 0
4165 0
4166 0
4167 0
4168 0
4169 0
4170 0
4171 0
4172 0
4173 0
4174 0
4175 0
4176 0
4177 0
4178 0
4179 0
4180 0
4181 0
4182 0
4183 0
4184 0
4185 0
4186 0
4187 0
4188 0
4189 0
4190 0
4191 0
4192 0
4193 0
4194 0
4195 0
4196 0
4197 0
4198 0
4199 0
4200 0
4201 0
4202 0
4203 0
4204 0
4205 0
4206 0
4207 0
4208 0
4209 0
4210 0
4211 0
4212 0
4213 0
4214 0
4215 0
4216 0
4217 0
4218 0
4219 0
4220 0
4221 0
4222 0
4223 0
4224 0
4225 0
4226 0
4227 0
4228 0
4229 0
4230 0
4231 0
4232 0
4233 0
4234 0
4235 0
4236 0
4237 0
4238 0
4239 0
4240 0
4241 0
4242 0
4243 0
4244 0
4245 0
4246 0
4247 0
4248 0
4249 0
4250 0
4251 0
4252 0
4253 0
4254 0
4255 0
4256 0
4257 0
4258 0
4259 0
4260 0
4261 0
4262 0
4263 0
4264 0
4265 0
4266 0
4267 0
4268 0
4269 0
4270 0
4271 0
4272 0
4273 0
4274 0
4275 0
4276 0
4277 0
4278 0
4279 0
4280 0
4281 0
4282 0
4283 0
4284 0
4285 0
4286 0
4287 0
4288 0
4289 0
4290 0
4291 0
4292 0
4293 0
4294 0
4295 0
4296 0
4297 0
4298 0
4299 0
4300 0
4301 0
4302 0
4303 0
4304 0
4305 0
4306 0
4307 0
4308 0
4309 0
4310 0
4311 0
4312 0
4313 0
4314 0
4315 0
4316 0
4317 0
4318 0
4319 0
4320 0
4321 0
4322 0
4323 0
4324 0
4325 0
4326 0
4327 0
4328 0
4329 0
4330 0
4331 0
4332 0
4333 0
4334 0
4335 0
4336 0
4337 0
4338 0
4339 0
4340 0
4341 0
4342 0
4343 0
4344 0
4345 0
4346 0
4347 0
4348 0
4349 0
4350 0
4351 0
4352 0
4353 0
4354 0
4355 0
4356 0
4357 0
4358 0
4359 0
4360 0
4361 0
4362 0
4363 0
4364 0
4365 0
4366 0
4367 0
4368 0
4369 0
4370 0
4371 0
4372 0
4373 0
4374 0
4375 0
4376 0
4377 0
4378 0
4379 0
4380 0
4381 0
4382 0
4383 0
4384 0
4385 0
4386 0
4387 0
4388 0
4389 0
4390 0
4391 0
4392 0
4393 0
4394 0
4395 0
4396 0
4397 0
4398 0
4399 0
4400 0
4401 0
4402 0
4403 0
4404 0
4405 0
4406 0
4407 0
4408 0
4409 0
4410 0
4411 0
4412 0
4413 0
4414 0
4415 0
4416 0
4417 0
4418 0
4419 0
4420 0
4421 0
4422 0
4423 0
4424 0
4425 0
4426 0
4427 0
4428 0
4429 0
4430 0
4431 0
4432 0
4433 0
4434 0
4435 0
4436 0
4437 0
4438 0
4439 0
4440 0
4441 0
4442 0
4443 0
4444 0
4445 0
4446 0
4447 0
4448 0
4449 0
4450 0
4451 0
4452 0
4453 0
4454 0
4455 0
4456 0
4457 0
4458 0
4459 0
4460 0
4461 0
4462 0
4463 0
4464 0
4465 0
4466 0
4467 0
4468 0
4469 0
4470 0
4471 0
4472 0
4473 0
4474 0
4475 0
4476 0
4477 0
4478 0
4479 0
4480 0
4481 0
4482 0
4483 0
4484 0
4485 0
4486 0
4487 0
4488 0
4489 0
4490 0
4491 0
4492 0
4493 0
4494 0
4495 0
4496 0
4497 0
4498 0
4499 0
4500 0
4501 0
4502 0
4503 0
4504 0
4505 0
4506 0
4507 0
4508 0
4509 0
4510 0
4511 0
4512 0
4513 0
4514 0
4515 0
4516 0
4517 0
4518 0
4519 0
4520 0
4521 0
4522 0
4523 0
4524 0
4525 0
4526 0
4527 0
4528 0
4529 0
4530 0
4531 0
4532 0
4533 0
4534 0
4535 0
4536 0
4537 0
4538 0
4539 0
4540 0
4541 0
4542 0
4543 0
4544 0
4545 0
4546 0
4547 0
4548 0
4549 0
4550 0
4551 0
4552 0
4553 0
4554 0
4555 0
4556 0
4557 0
4558 0
4559 0
4560 0
4561 0
4562 0
4563 0
4564 0
4565 0
4566 0
4567 0
4568 0
4569 0
4570 0
4571 0
4572 0
4573 0
4574 0
4575 0
4576 0
4577 0
4578 0
4579 0
4580 0
4581 0
4582 0
4583 0
4584 0
4585 0
4586 0
4587 0
4588 0
4589 0
4590 0
4591 0
4592 0
4593 0
4594 0
4595 0
4596 0
4597 0
4598 0
4599 0
4600 0
4601 0
4602 0
4603 0
4604 0
4605 0
4606 0
4607 0
4608 0
4609 0
4610 0
4611 0
4612 0
4613 0
4614 0
4615 0
4616 0
4617 0
4618 0
4619 0
4620 0
4621 0
4622 0
4623 0
4624 0
4625 0
4626 0
4627 0
4628 0
4629 0
4630 0
4631 0
4632 0
4633 0
4634 0
4635 0
4636 0
4637 0
4638 0
4639 0
4640 0
4641 0
4642 0
4643 0
4644 0
4645 0
4646 0
4647 0
4648 0
4649 0
4650 0
4651 0
4652 0
4653 0
4654 0
4655 0
4656 0
4657 0
4658 0
4659 0
4660 0
4661 0
4662 0
4663 0
4664 0
4665 0
4666 0
4667 0
4668 0
4669 0
4670 0
4671 0
4672 0
4673 0
4674 0
4675 0
4676 0
4677 0
4678 0
4679 0
4680 0
4681 0
4682 0
4683 0
4684 0
4685 0
4686 0
4687 0
4688 0
4689 0
4690 0
4691 0
4692 0
4693 0
4694 0
4695 0
4696 0
4697 0
4698 0
4699 0
4700 0
4701 0
4702 0
4703 0
4704 0
4705 0
4706 0
4707 0
4708 0
4709 0
4710 0
4711 0
4712 0
4713 0
4714 0
4715 0
4716 0
4717 0
4718 0
4719 0
4720 0
4721 0
4722 0
4723 0
4724 0
4725 0
4726 0
4727 0
4728 0
4729 0
4730 0
4731 0
4732 0
4733 0
4734 0
4735 0
4736 0
4737 0
4738 0
4739 0
4740 0
4741 0
4742 0
4743 0
4744 0
4745 0
4746 0
4747 0
4748 0
4749 0
4750 0
4751 0
4752 0
4753 0
4754 0
4755 0
4756 0
4757 0
4758 0
4759 0
4760 0
4761 0
4762 0
4763 0
4764 0
4765 0
4766 0
4767 0
4768 0
4769 0
4770 0
4771 0
4772 0
4773 0
4774 0
4775 0
4776 0
4777 0
4778 0
4779 0
4780 0
4781 0
4782 0
4783 0
4784 0
4785 0
4786 0
4787 0
4788 0
4789 0
4790 0
4791 0
4792 0
4793 0
4794 0
4795 0
4796 0
4797 0
4798 0
4799 0
4800 0
4801 0
4802 0
4803 0
4804 0
4805 0
4806 0
4807 0
4808 0
4809 0
4810 0
4811 0
4812 0
4813 0
4814 0
4815 0
4816 0
4817 0
4818 0
4819 0
4820 0
4821 0
4822 0
4823 0
4824 0
4825 0
4826 0
4827 0
4828 0
4829 0
4830 0
4831 0
4832 0
4833 0
4834 0
4835 0
4836 0
4837 0
4838 0
4839 0
4840 0
4841 0
4842 0
4843 0
4844 0
4845 0
4846 0
4847 0
4848 0
4849 0
4850 0
4851 0
4852 0
4853 0
4854 0
4855 0
4856 0
4857 0
4858 0
4859 0
4860 0
4861 0
4862 0
4863 0
4864 0
4865 0
4866 0
4867 0
4868 0
4869 0
4870 0
4871 0
4872 0
4873 0
4874 0
4875 0
4876 0
4877 0
4878 0
4879 0
4880 0
4881 0
4882 0
4883 0
4884 0
4885 0
4886 0
4887 0
4888 0
4889 0
4890 0
4891 0
4892 0
4893 0
4894 0
4895 0
4896 0
4897 0
4898 0
4899 0
4900 0
4901 0
4902 0
4903 0
4904 0
4905 0
4906 0
4907 0
4908 0
4909 0
4910 0
4911 0
4912 0
4913 0
4914 0
4915 0
4916 0
4917 0
4918 0
4919 0
4920 0
4921 0
4922 0
4923 0
4924 0
4925 0
4926 0
4927 0
4928 0
4929 0
4930 0
4931 0
4932 0
4933 0
4934 0
4935 0
4936 0
4937 0
4938 0
4939 0
4940 0
4941 0
4942 0
4943 0
4944 0
4945 0
4946 0
4947 0
4948 0
4949 0
4950 0
4951 0
4952 0
4953 0
4954 0
4955 0
4956 0
4957 0
4958 0
4959 0
4960 0
4961 0
4962 0
4963 0
4964 0
4965 0
4966 0
4967 0
4968 0
4969 0
4970 0
4971 0
4972 0
4973 0
4974 0
4975 0
4976 0
4977 0
4978 0
4979 0
4980 0
4981 0
4982 0
4983 0
4984 0
4985 0
4986 0
4987 0
4988 0
4989 0
4990 0
4991 0
4992 0
4993 0
4994 0
4995 0
4996 0
4997 0
4998 0
4999 0
5000 0
5001 0
5002 0
5003 0
5004 0
5005 0
5006 0
5007 0
5008 0
5009 0
5010 0
5011 0
5012 0
5013 0
5014 0
5015 0
5016 0
5017 0
5018 0
5019 0
5020 0
5021 0
5022 0
5023 0
5024 0
5025 0
5026 0
5027 0
5028 0
5029 0
5030 0
5031 0
5032 0
5033 0
5034 0
5035 0
5036 0
5037 0
5038 0
5039 0
5040 0
5041 0
5042 0
5043 0
5044 0
5045 0
5046 0
5047 0
5048 0
5049 0
5050 0
5051 0
5052 0
5053 0
5054 0
5055 0
5056 0
5057 0
5058 0
5059 0
5060 0
5061 0
5062 0
5063 0
5064 0
5065 0
5066 0
5067 0
5068 0
5069 0
5070 0
5071 0
5072 0
5073 0
5074 0
5075 0
5076 0
5077 0
5078 0
5079 0
5080 0
5081 0
5082 0
5083 0
5084 0
5085 0
5086 0
5087 0
5088 0
5089 0
5090 0
5091 0
5092 0
5093 0
5094 0
5095 0
5096 0
5097 0
5098 0
5099 0
5100 0
5101 0
5102 0
5103 0
5104 0
5105 0
5106 0
5107 0
5108 0
5109 0
5110 0
5111 0
5112 0
5113 0
5114 0
5115 0
5116 0
5117 0
5118 0
5119 0
5120 0
5121 0
5122 0
5123 0
5124 0
5125 0
5126 0
5127 0
5128 0
5129 0
5130 0
5131 0
5132 0
5133 0
5134 0
5135 0
5136 0
5137 0
5138 0
5139 0
5140 0
5141 0
5142 0
5143 0
5144 0
5145 0
5146 0
5147 0
5148 0
5149 0
5150 0
5151 0
5152 0
5153 0
5154 0
5155 0
5156 0
5157 0
5158 0
5159 0
5160 0
5161 0
5162 0
5163 0
5164 0
5165 0
5166 0
5167 0
5168 0
5169 0
5170 0
5171 0
5172 0
5173 0
5174 0
5175 0
5176 0
5177 0
5178 0
5179 0
5180 0
5181 0
5182 0
5183 0
5184 0
5185 0
5186 0
5187 0
5188 0
5189 0
5190 0
5191 0
5192 0
5193 0
5194 0
5195 0
5196 0
5197 0
5198 0
5199 0
5200 0
5201 0
5202 0
5203 0
5204 0
5205 0
5206 0
5207 0
5208 0
5209 0
5210 0
5211 0
5212 0
5213 0
5214 0
5215 0
5216 0
5217 0
5218 0
5219 0
5220 0
5221 0
5222 0
5223 0
5224 0
5225 0
5226 0
5227 0
5228 0
5229 0
5230 0
5231 0
5232 0
5233 0
5234 0
5235 0
5236 0
5237 0
5238 0
5239 0
5240 0
5241 0
5242 0
5243 0
5244 0
5245 0
5246 0
5247 0
5248 0
5249 0
5250 0
5251 0
5252 0
5253 0
5254 0
5255 0
5256 0
5257 0
5258 0
5259 0
5260 0
5261 0
5262 0
5263 0
5264 0
5265 0
5266 0
5267 0
5268 0
5269 0
5270 0
5271 0
5272 0
5273 0
5274 0
5275 0
5276 0
5277 0
5278 0
5279 0
5280 0
5281 0
5282 0
5283 0
5284 0
5285 0
5286 0
5287 0
5288 0
5289 0
5290 0
5291 0
5292 0
5293 0
5294 0
5295 0
5296 0
5297 0
5298 0
5299 0
5300 0
5301 0
5302 0
5303 0
5304 0
5305 0
5306 0
5307 0
5308 0
5309 0
5310 0
5311 0
5312 0
5313 0
5314 0
5315 0
5316 0
5317 0
5318 0
5319 0
5320 0
5321 0
5322 0
5323 0
5324 0
5325 0
5326 0
5327 0
5328 0
5329 0
5330 0
5331 0
5332 0
5333 0
5334 0
5335 0
5336 0
5337 0
5338 0
5339 0
5340 0
5341 0
5342 0
5343 0
5344 0
5345 0
5346 0
5347 0
5348 0
5349 0
5350 0
5351 0
5352 0
5353 0
5354 0
5355 0
5356 0
5357 0
5358 0
5359 0
5360 0
5361 0
5362 0
5363 0
5364 0
5365 0
5366 0
5367 0
5368 0
5369 0
5370 0
5371 0
5372 0
5373 0
5374 0
5375 0
5376 0
5377 0
5378 0
5379 0
5380 0
5381 0
5382 0
5383 0
5384 0
5385 0
5386 0
5387 0
5388 0
5389 0
5390 0
5391 0
5392 0
5393 0
5394 0
5395 0
5396 0
5397 0
5398 0
5399 0
5400 0
5401 0
5402 0
5403 0
5404 0
5405 0
5406 0
5407 0
5408 0
5409 0
5410 0
5411 0
5412 0
5413 0
5414 0
5415 0
5416 0
5417 0
5418 0
5419 0
5420 0
5421 0
5422 0
5423 0
5424 0
5425 0
5426 0
5427 0
5428 0
5429 0
5430 0
5431 0
5432 0
5433 0
5434 0
5435 0
5436 0
5437 0
5438 0
5439 0
5440 0
5441 0
5442 0
5443 0
5444 0
5445 0
5446 0
5447 0
5448 0
5449 0
5450 0
5451 0
5452 0
5453 0
5454 0
5455 0
5456 0
5457 0
5458 0
5459 0
5460 0
5461 0
5462 0
5463 0
5464 0
5465 0
5466 0
5467 0
5468 0
5469 0
5470 0
5471 0
5472 0
5473 0
5474 0
5475 0
5476 0
5477 0
5478 0
5479 0
5480 0
5481 0
5482 0
5483 0
5484 0
5485 0
5486 0
5487 0
5488 0
5489 0
5490 0
5491 0
5492 0
5493 0
5494 0
5495 0
5496 0
5497 0
5498 0
5499 0
5500 0
5501 0
5502 0
5503 0
5504 0
5505 0
5506 0
5507 0
5508 0
5509 0
5510 0
5511 0
5512 0
5513 0
5514 0
5515 0
5516 0
5517 0
5518 0
5519 0
5520 0
5521 0
5522 0
5523 0
5524 0
5525 0
5526 0
5527 0
5528 0
5529 0
5530 0
5531 0
5532 0
5533 0
5534 0
5535 0
5536 0
5537 0
5538 0
5539 0
5540 0
5541 0
5542 0
5543 0
5544 0
5545 0
5546 0
5547 0
5548 0
5549 0
5550 0
5551 0
5552 0
5553 0
5554 0
5555 0
5556 0
5557 0
5558 0
5559 0
5560 0
5561 0
5562 0
5563 0
5564 0
5565 0
5566 0
5567 0
5568 0
5569 0
5570 0
5571 0
5572 0
5573 0
5574 0
5575 0
5576 0
5577 0
5578 0
5579 0
5580 0
5581 0
5582 0
5583 0
5584 0
5585 0
5586 0
5587 0
5588 0
5589 0
5590 0
5591 0
5592 0
5593 0
5594 0
5595 0
5596 0
5597 0
5598 0
5599 0
5600 0
5601 0
5602 0
5603 0
5604 0
5605 0
5606 0
5607 0
5608 0
5609 0
5610 0
5611 0
5612 0
5613 0
5614 0
5615 0
5616 0
5617 0
5618 0
5619 0
5620 0
5621 0
5622 0
5623 0
5624 0
5625 0
5626 0
5627 0
5628 0
5629 0
5630 0
5631 0
5632 0
5633 0
5634 0
5635 0
5636 0
5637 0
5638 0
5639 0
5640 0
5641 0
5642 0
5643 0
5644 0
5645 0
5646 0
5647 0
5648 0
5649 0
5650 0
5651 0
5652 0
5653 0
5654 0
5655 0
5656 0
5657 0
5658 0
5659 0
5660 0
5661 0
5662 0
5663 0
5664 0
5665 0
5666 0
5667 0
5668 0
5669 0
5670 0
5671 0
5672 0
5673 0
5674 0
5675 0
5676 0
5677 0
5678 0
5679 0
5680 0
5681 0
5682 0
5683 0
5684 0
5685 0
5686 0
5687 0
5688 0
5689 0
5690 0
5691 0
5692 0
5693 0
5694 0
5695 0
5696 0
5697 0
5698 0
5699 0
5700 0
5701 0
5702 0
5703 0
5704 0
5705 0
5706 0
5707 0
5708 0
5709 0
5710 0
5711 0
5712 0
5713 0
5714 0
5715 0
5716 0
5717 0
5718 0
5719 0
5720 0
5721 0
5722 0
5723 0
5724 0
5725 0
5726 0
5727 0
5728 0
5729 0
5730 0
5731 0
5732 0
5733 0
5734 0
5735 0
5736 0
5737 0
5738 0
5739 0
5740 0
5741 0
5742 0
5743 0
5744 0
5745 0
5746 0
5747 0
5748 0
5749 0
5750 0
5751 0
5752 0
5753 0
5754 0
5755 0
5756 0
5757 0
5758 0
5759 0
5760 0
5761 0
5762 0
5763 0
5764 0
5765 0
5766 0
5767 0
5768 0
5769 0
5770 0
5771 0
5772 0
5773 0
5774 0
5775 0
5776 0
5777 0
5778 0
5779 0
5780 0
5781 0
5782 0
5783 0
5784 0
5785 0
5786 0
5787 0
5788 0
5789 0
5790 0
5791 0
5792 0
5793 0
5794 0
5795 0
5796 0
5797 0
5798 0
5799 0
5800 0
5801 0
5802 0
5803 0
5804 0
5805 0
5806 0
5807 0
5808 0
5809 0
5810 0
5811 0
5812 0
5813 0
5814 0
5815 0
5816 0
5817 0
5818 0
5819 0
5820 0
5821 0
5822 0
5823 0
5824 0
5825 0
5826 0
5827 0
5828 0
5829 0
5830 0
5831 0
5832 0
5833 0
5834 0
5835 0
5836 0
5837 0
5838 0
5839 0
5840 0
5841 0
5842 0
5843 0
5844 0
5845 0
5846 0
5847 0
5848 0
5849 0
5850 0
5851 0
5852 0
5853 0
5854 0
5855 0
5856 0
5857 0
5858 0
5859 0
5860 0
5861 0
5862 0
5863 0
5864 0
5865 0
5866 0
5867 0
5868 0
5869 0
5870 0
5871 0
5872 0
5873 0
5874 0
5875 0
5876 0
5877 0
5878 0
5879 0
5880 0
5881 0
5882 0
5883 0
5884 0
5885 0
5886 0
5887 0
5888 0
5889 0
5890 0
5891 0
5892 0
5893 0
5894 0
5895 0
5896 0
5897 0
5898 0
5899 0
5900 0
5901 0
5902 0
5903 0
5904 0
5905 0
5906 0
5907 0
5908 0
5909 0
5910 0
5911 0
5912 0
5913 0
5914 0
5915 0
5916 0
5917 0
5918 0
5919 0
5920 0
5921 0
5922 0
5923 0
5924 0
5925 0
5926 0
5927 0
5928 0
5929 0
5930 0
5931 0
5932 0
5933 0
5934 0
5935 0
5936 0
5937 0
5938 0
5939 0
5940 0
5941 0
5942 0
5943 0
5944 0
5945 0
5946 0
5947 0
5948 0
5949 0
5950 0
5951 0
5952 0
5953 0
5954 0
5955 0
5956 0
5957 0
5958 0
5959 0
5960 0
5961 0
5962 0
5963 0
5964 0
5965 0
5966 0
5967 0
5968 0
5969 0
5970 0
5971 0
5972 0
5973 0
5974 0
5975 0
5976 0
5977 0
5978 0
5979 0
5980 0
5981 0
5982 0
5983 0
5984 0
5985 0
5986 0
5987 0
5988 0
5989 0
5990 0
5991 0
5992 0
5993 0
5994 0
5995 0
5996 0
5997 0
5998 0
5999 0
6000 0
6001 0
6002 0
6003 0
6004 0
6005 0
6006 0
6007 0
6008 0
6009 0
6010 0
6011 0
6012 0
6013 0
6014 0
6015 0
6016 0
6017 0
6018 0
6019 0
6020 0
6021 0
6022 0
6023 0
6024 0
6025 0
6026 0
6027 0
6028 0
6029 0
6030 0
6031 0
6032 0
6033 0
6034 0
6035 0
6036 0
6037 0
6038 0
6039 0
6040 0
6041 0
6042 0
6043 0
6044 0
6045 0
6046 0
6047 0
6048 0
6049 0
6050 0
6051 0
6052 0
6053 0
6054 0
6055 0
6056 0
6057 0
6058 0
6059 0
6060 0
6061 0
6062 0
6063 0
6064 0
6065 0
6066 0
6067 0
6068 0
6069 0
6070 0
6071 0
6072 0
6073 0
6074 0
6075 0
6076 0
6077 0
6078 0
6079 0
6080 0
6081 0
6082 0
6083 0
6084 0
6085 0
6086 0
6087 0
6088 0
6089 0
6090 0
6091 0
6092 0
6093 0
6094 0
6095 0
6096 0
6097 0
6098 0
6099 0
6100 0
6101 0
6102 0
6103 0
6104 0
6105 0
6106 0
6107 0
6108 0
6109 0
6110 0
6111 0
6112 0
6113 0
6114 0
6115 0
6116 0
6117 0
6118 0
6119 0
6120 0
6121 0
6122 0
6123 0
6124 0
6125 0
6126 0
6127 0
6128 0
6129 0
6130 0
6131 0
6132 0
6133 0
6134 0
6135 0
6136 0
6137 0
6138 0
6139 0
6140 0
6141 0
6142 0
6143 0
6144 0
6145 0
6146 0
6147 0
6148 0
6149 0
6150 0
6151 0
6152 0
6153 0
6154 0
6155 0
6156 0
6157 0
6158 0
6159 0
6160 0
6161 0
6162 0
6163 0
6164 0
6165 0
6166 0
6167 0
6168 0
6169 0
6170 0
6171 0
6172 0
6173 0
6174 0
6175 0
6176 0
6177 0
6178 0
6179 0
6180 0
6181 0
6182 0
6183 0
6184 0
6185 0
6186 0
6187 0
6188 0
6189 0
6190 0
6191 0
6192 0
6193 0
6194 0
6195 0
6196 0
6197 0
6198 0
6199 0
6200 0
6201 0
6202 0
6203 0
6204 0
6205 0
6206 0
6207 0
6208 0
6209 0
6210 0
6211 0
6212 0
6213 0
6214 0
6215 0
6216 0
6217 0
6218 0
6219 0
6220 0
6221 0
6222 0
6223 0
6224 0
6225 0
6226 0
6227 0
6228 0
6229 0
6230 0
6231 0
6232 0
6233 0
6234 0
6235 0
6236 0
6237 0
6238 0
6239 0
6240 0
6241 0
6242 0
6243 0
6244 0
6245 0
6246 0
6247 0
6248 0
6249 0
6250 0
6251 0
6252 0
6253 0
6254 0
6255 0
6256 0
6257 0
6258 0
6259 0
6260 0
6261 0
6262 0
6263 0
6264 0
6265 0
6266 0
6267 0
6268 0
6269 0
6270 0
6271 0
6272 0
6273 0
6274 0
6275 0
6276 0
6277 0
6278 0
6279 0
6280 0
6281 0
6282 0
6283 0
6284 0
6285 0
6286 0
6287 0
6288 0
6289 0
6290 0
6291 0
6292 0
6293 0
6294 0
6295 0
6296 0
6297 0
6298 0
6299 0
6300 0
6301 0
6302 0
6303 0
6304 0
6305 0
6306 0
6307 0
6308 0
6309 0
6310 0
6311 0
6312 0
6313 0
6314 0
6315 0
6316 0
6317 0
6318 0
6319 0
6320 0
6321 0
6322 0
6323 0
6324 0
6325 0
6326 0
6327 0
6328 0
6329 0
6330 0
6331 0
6332 0
6333 0
6334 0
6335 0
6336 0
6337 0
6338 0
6339 0
6340 0
6341 0
6342 0
6343 0
6344 0
6345 0
6346 0
6347 0
6348 0
6349 0
6350 0
6351 0
6352 0
6353 0
6354 0
6355 0
6356 0
6357 0
6358 0
6359 0
6360 0
6361 0
6362 0
6363 0
6364 0
6365 0
6366 0
6367 0
6368 0
6369 0
6370 0
6371 0
6372 0
6373 0
6374 0
6375 0
6376 0
6377 0
6378 0
6379 0
6380 0
6381 0
6382 0
6383 0
6384 0
6385 0
6386 0
6387 0
6388 0
6389 0
6390 0
6391 0
6392 0
6393 0
6394 0
6395 0
6396 0
6397 0
6398 0
6399 0
6400 0
6401 0
6402 0
6403 0
6404 0
6405 0
6406 0
6407 0
6408 0
6409 0
6410 0
6411 0
6412 0
6413 0
6414 0
6415 0
6416 0
6417 0
6418 0
6419 0
6420 0
6421 0
6422 0
6423 0
6424 0
6425 0
6426 0
6427 0
6428 0
6429 0
6430 0
6431 0
6432 0
6433 0
6434 0
6435 0
6436 0
6437 0
6438 0
6439 0
6440 0
6441 0
6442 0
6443 0
6444 0
6445 0
6446 0
6447 0
6448 0
6449 0
6450 0
6451 0
6452 0
6453 0
6454 0
6455 0
6456 0
6457 0
6458 0
6459 0
6460 0
6461 0
6462 0
6463 0
6464 0
6465 0
6466 0
6467 0
6468 0
6469 0
6470 0
6471 0
6472 0
6473 0
6474 0
6475 0
6476 0
6477 0
6478 0
6479 0
6480 0
6481 0
6482 0
6483 0
6484 0
6485 0
6486 0
6487 0
6488 0
6489 0
6490 0
6491 0
6492 0
6493 0
6494 0
6495 0
6496 0
6497 0
6498 0
6499 0
6500 0
6501 0
6502 0
6503 0
6504 0
6505 0
6506 0
6507 0
6508 0
6509 0
6510 0
6511 0
6512 0
6513 0
6514 0
6515 0
6516 0
6517 0
6518 0
6519 0
6520 0
6521 0
6522 0
6523 0
6524 0
6525 0
6526 0
6527 0
6528 0
6529 0
6530 0
6531 0
6532 0
6533 0
6534 0
6535 0
6536 0
6537 0
6538 0
6539 0
6540 0
6541 0
6542 0
6543 0
6544 0
6545 0
6546 0
6547 0
6548 0
6549 0
6550 0
6551 0
6552 0
6553 0
6554 0
6555 0
6556 0
6557 0
6558 0
6559 0
6560 0
6561 0
6562 0
6563 0
6564 0
6565 0
6566 0
6567 0
6568 0
6569 0
6570 0
6571 0
6572 0
6573 0
6574 0
6575 0
6576 0
6577 0
6578 0
6579 0
6580 0
6581 0
6582 0
6583 0
6584 0
6585 0
6586 0
6587 0
6588 0
6589 0
6590 0
6591 0
6592 0
6593 0
6594 0
6595 0
6596 0
6597 0
6598 0
6599 0
6600 0
6601 0
6602 0
6603 0
6604 0
6605 0
6606 0
6607 0
6608 0
6609 0
6610 0
6611 0
6612 0
6613 0
6614 0
6615 0
6616 0
6617 0
6618 0
6619 0
6620 0
6621 0
6622 0
6623 0
6624 0
6625 0
6626 0
6627 0
6628 0
6629 0
6630 0
6631 0
6632 0
6633 0
6634 0
6635 0
6636 0
6637 0
6638 0
6639 0
6640 0
6641 0
6642 0
6643 0
6644 0
6645 0
6646 0
6647 0
6648 0
6649 0
6650 0
6651 0
6652 0
6653 0
6654 0
6655 0
6656 0
6657 0
6658 0
6659 0
6660 0
6661 0
6662 0
6663 0
6664 0
6665 0
6666 0
6667 0
6668 0
6669 0
6670 0
6671 0
6672 0
6673 0
6674 0
6675 0
6676 0
6677 0
6678 0
6679 0
6680 0
6681 0
6682 0
6683 0
6684 0
6685 0
6686 0
6687 0
6688 0
6689 0
6690 0
6691 0
6692 0
6693 0
6694 0
6695 0
6696 0
6697 0
6698 0
6699 0
6700 0
6701 0
6702 0
6703 0
6704 0
6705 0
6706 0
6707 0
6708 0
6709 0
6710 0
6711 0
6712 0
6713 0
6714 0
6715 0
6716 0
6717 0
6718 0
6719 0
6720 0
6721 0
6722 0
6723 0
6724 0
6725 0
6726 0
6727 0
6728 0
6729 0
6730 0
6731 0
6732 0
6733 0
6734 0
6735 0
6736 0
6737 0
6738 0
6739 0
6740 0
6741 0
6742 0
6743 0
6744 0
6745 0
6746 0
6747 0
6748 0
6749 0
6750 0
6751 0
6752 0
6753 0
6754 0
6755 0
6756 0
6757 0
6758 0
6759 0
6760 0
6761 0
6762 0
6763 0
6764 0
6765 0
6766 0
6767 0
6768 0
6769 0
6770 0
6771 0
6772 0
6773 0
6774 0
6775 0
6776 0
6777 0
6778 0
6779 0
6780 0
6781 0
6782 0
6783 0
6784 0
6785 0
6786 0
6787 0
6788 0
6789 0
6790 0
6791 0
6792 0
6793 0
6794 0
6795 0
6796 0
6797 0
6798 0
6799 0
6800 0
6801 0
6802 0
6803 0
6804 0
6805 0
6806 0
6807 0
6808 0
6809 0
6810 0
6811 0
6812 0
6813 0
6814 0
6815 0
6816 0
6817 0
6818 0
6819 0
6820 0
6821 0
6822 0
6823 0
6824 0
6825 0
6826 0
6827 0
6828 0
6829 0
6830 0
6831 0
6832 0
6833 0
6834 0
6835 0
6836 0
6837 0
6838 0
6839 0
6840 0
6841 0
6842 0
6843 0
6844 0
6845 0
6846 0
6847 0
6848 0
6849 0
6850 0
6851 0
6852 0
6853 0
6854 0
6855 0
6856 0
6857 0
6858 0
6859 0
6860 0
6861 0
6862 0
6863 0
6864 0
6865 0
6866 0
6867 0
6868 0
6869 0
6870 0
6871 0
6872 0
6873 0
6874 0
6875 0
6876 0
6877 0
6878 0
6879 0
6880 0
6881 0
6882 0
6883 0
6884 0
6885 0
6886 0
6887 0
6888 0
6889 0
6890 0
6891 0
6892 0
6893 0
6894 0
6895 0
6896 0
6897 0
6898 0
6899 0
6900 0
6901 0
6902 0
6903 0
6904 0
6905 0
6906 0
6907 0
6908 0
6909 0
6910 0
6911 0
6912 0
6913 0
6914 0
6915 0
6916 0
6917 0
6918 0
6919 0
6920 0
6921 0
6922 0
6923 0
6924 0
6925 0
6926 0
6927 0
6928 0
6929 0
6930 0
6931 0
6932 0
6933 0
6934 0
6935 0
6936 0
6937 0
6938 0
6939 0
6940 0
6941 0
6942 0
6943 0
6944 0
6945 0
6946 0
6947 0
6948 0
6949 0
6950 0
6951 0
6952 0
6953 0
6954 0
6955 0
6956 0
6957 0
6958 0
6959 0
6960 0
6961 0
6962 0
6963 0
6964 0
6965 0
6966 0
6967 0
6968 0
6969 0
6970 0
6971 0
6972 0
6973 0
6974 0
6975 0
6976 0
6977 0
6978 0
6979 0
6980 0
6981 0
6982 0
6983 0
6984 0
6985 0
6986 0
6987 0
6988 0
6989 0
6990 0
6991 0
6992 0
6993 0
6994 0
6995 0
6996 0
6997 0
6998 0
6999 0
7000 0
7001 0
7002 0
7003 0
7004 0
7005 0
7006 0
7007 0
7008 0
7009 0
7010 0
7011 0
7012 0
7013 0
7014 0
7015 0
7016 0
7017 0
7018 0
7019 0
7020 0
7021 0
7022 0
7023 0
7024 0
7025 0
7026 0
7027 0
7028 0
7029 0
7030 0
7031 0
7032 0
7033 0
7034 0
7035 0
7036 0
7037 0
7038 0
7039 0
7040 0
7041 0
7042 0
7043 0
7044 0
7045 0
7046 0
7047 0
7048 0
7049 0
7050 0
7051 0
7052 0
7053 0
7054 0
7055 0
7056 0
7057 0
7058 0
7059 0
7060 0
7061 0
7062 0
7063 0
7064 0
7065 0
7066 0
7067 0
7068 0
7069 0
7070 0
7071 0
7072 0
7073 0
7074 0
7075 0
7076 0
7077 0
7078 0
7079 0
7080 0
7081 0
7082 0
7083 0
7084 0
7085 0
7086 0
7087 0
7088 0
7089 0
7090 0
7091 0
7092 0
7093 0
7094 0
7095 0
7096 0
7097 0
7098 0
7099 0
7100 0
7101 0
7102 0
7103 0
7104 0
7105 0
7106 0
7107 0
7108 0
7109 0
7110 0
7111 0
7112 0
7113 0
7114 0
7115 0
7116 0
7117 0
7118 0
7119 0
7120 0
7121 0
7122 0
7123 0
7124 0
7125 0
7126 0
7127 0
7128 0
7129 0
7130 0
7131 0
7132 0
7133 0
7134 0
7135 0
7136 0
7137 0
7138 0
7139 0
7140 0
7141 0
7142 0
7143 0
7144 0
7145 0
7146 0
7147 0
7148 0
7149 0
7150 0
7151 0
7152 0
7153 0
7154 0
7155 0
7156 0
7157 0
7158 0
7159 0
7160 0
7161 0
7162 0
7163 0
7164 0
7165 0
7166 0
7167 0
7168 0
7169 0
7170 0
7171 0
7172 0
7173 0
7174 0
7175 0
7176 0
7177 0
7178 0
7179 0
7180 0
7181 0
7182 0
7183 0
7184 0
7185 0
7186 0
7187 0
7188 0
7189 0
7190 0
7191 0
7192 0
7193 0
7194 0
7195 0
7196 0
7197 0
7198 0
7199 0
7200 0
7201 0
7202 0
7203 0
7204 0
7205 0
7206 0
7207 0
7208 0
7209 0
7210 0
7211 0
7212 0
7213 0
7214 0
7215 0
7216 0
7217 0
7218 0
7219 0
7220 0
7221 0
7222 0
7223 0
7224 0
7225 0
7226 0
7227 0
7228 0
7229 0
7230 0
7231 0
7232 0
7233 0
7234 0
7235 0
7236 0
7237 0
7238 0
7239 0
7240 0
7241 0
7242 0
7243 0
7244 0
7245 0
7246 0
7247 0
7248 0
7249 0
7250 0
7251 0
7252 0
7253 0
7254 0
7255 0
7256 0
7257 0
7258 0
7259 0
7260 0
7261 0
7262 0
7263 0
7264 0
7265 0
7266 0
7267 0
7268 0
7269 0
7270 0
7271 0
7272 0
7273 0
7274 0
7275 0
7276 0
7277 0
7278 0
7279 0
7280 0
7281 0
7282 0
7283 0
7284 0
7285 0
7286 0
7287 0
7288 0
7289 0
7290 0
7291 0
7292 0
7293 0
7294 0
7295 0
7296 0
7297 0
7298 0
7299 0
7300 0
7301 0
7302 0
7303 0
7304 0
7305 0
7306 0
7307 0
7308 0
7309 0
7310 0
7311 0
7312 0
7313 0
7314 0
7315 0
7316 0
7317 0
7318 0
7319 0
7320 0
7321 0
7322 0
7323 0
7324 0
7325 0
7326 0
7327 0
7328 0
7329 0
7330 0
7331 0
7332 0
7333 0
7334 0
7335 0
7336 0
7337 0
7338 0
7339 0
7340 0
7341 0
7342 0
7343 0
7344 0
7345 0
7346 0
7347 0
7348 0
7349 0
7350 0
7351 0
7352 0
7353 0
7354 0
7355 0
7356 0
7357 0
7358 0
7359 0
7360 0
7361 0
7362 0
7363 0
7364 0
7365 0
7366 0
7367 0
7368 0
7369 0
7370 0
7371 0
7372 0
7373 0
7374 0
7375 0
7376 0
7377 0
7378 0
7379 0
7380 0
7381 0
7382 0
7383 0
7384 0
7385 0
7386 0
7387 0
7388 0
7389 0
7390 0
7391 0
7392 0
7393 0
7394 0
7395 0
7396 0
7397 0
7398 0
7399 0
7400 0
7401 0
7402 0
7403 0
7404 0
7405 0
7406 0
7407 0
7408 0
7409 0
7410 0
7411 0
7412 0
7413 0
7414 0
7415 0
7416 0
7417 0
7418 0
7419 0
7420 0
7421 0
7422 0
7423 0
7424 0
7425 0
7426 0
7427 0
7428 0
7429 0
7430 0
7431 0
7432 0
7433 0
7434 0
7435 0
7436 0
7437 0
7438 0
7439 0
7440 0
7441 0
7442 0
7443 0
7444 0
7445 0
7446 0
7447 0
7448 0
7449 0
7450 0
7451 0
7452 0
7453 0
7454 0
7455 0
7456 0
7457 0
7458 0
7459 0
7460 0
7461 0
7462 0
7463 0
7464 0
7465 0
7466 0
7467 0
7468 0
7469 0
7470 0
7471 0
7472 0
7473 0
7474 0
7475 0
7476 0
7477 0
7478 0
7479 0
7480 0
7481 0
7482 0
7483 0
7484 0
7485 0
7486 0
7487 0
7488 0
7489 0
7490 0
7491 0
7492 0
7493 0
7494 0
7495 0
7496 0
7497 0
7498 0
7499 0
7500 0
7501 0
7502 0
7503 0
7504 0
7505 0
7506 0
7507 0
7508 0
7509 0
7510 0
7511 0
7512 0
7513 0
7514 0
7515 0
7516 0
7517 0
7518 0
7519 0
7520 0
7521 0
7522 0
7523 0
7524 0
7525 0
7526 0
7527 0
7528 0
7529 0
7530 0
7531 0
7532 0
7533 0
7534 0
7535 0
7536 0
7537 0
7538 0
7539 0
7540 0
7541 0
7542 0
7543 0
7544 0
7545 0
7546 0
7547 0
7548 0
7549 0
7550 0
7551 0
7552 0
7553 0
7554 0
7555 0
7556 0
7557 0
7558 0
7559 0
7560 0
7561 0
7562 0
7563 0
7564 0
7565 0
7566 0
7567 0
7568 0
7569 0
7570 0
7571 0
7572 0
7573 0
7574 0
7575 0
7576 0
7577 0
7578 0
7579 0
7580 0
7581 0
7582 0
7583 0
7584 0
7585 0
7586 0
7587 0
7588 0
7589 0
7590 0
7591 0
7592 0
7593 0
7594 0
7595 0
7596 0
7597 0
7598 0
7599 0
7600 0
7601 0
7602 0
7603 0
7604 0
7605 0
7606 0
7607 0
7608 0
7609 0
7610 0
7611 0
7612 0
7613 0
7614 0
7615 0
7616 0
7617 0
7618 0
7619 0
7620 0
7621 0
7622 0
7623 0
7624 0
7625 0
7626 0
7627 0
7628 0
7629 0
7630 0
7631 0
7632 0
7633 0
7634 0
7635 0
7636 0
7637 0
7638 0
7639 0
7640 0
7641 0
7642 0
7643 0
7644 0
7645 0
7646 0
7647 0
7648 0
7649 0
7650 0
7651 0
7652 0
7653 0
7654 0
7655 0
7656 0
7657 0
7658 0
7659 0
7660 0
7661 0
7662 0
7663 0
7664 0
7665 0
7666 0
7667 0
7668 0
7669 0
7670 0
7671 0
7672 0
7673 0
7674 0
7675 0
7676 0
7677 0
7678 0
7679 0
7680 0
7681 0
7682 0
7683 0
7684 0
7685 0
7686 0
7687 0
7688 0
7689 0
7690 0
7691 0
7692 0
7693 0
7694 0
7695 0
7696 0
7697 0
7698 0
7699 0
7700 0
7701 0
7702 0
7703 0
7704 0
7705 0
7706 0
7707 0
7708 0
7709 0
7710 0
7711 0
7712 0
7713 0
7714 0
7715 0
7716 0
7717 0
7718 0
7719 0
7720 0
7721 0
7722 0
7723 0
7724 0
7725 0
7726 0
7727 0
7728 0
7729 0
7730 0
7731 0
7732 0
7733 0
7734 0
7735 0
7736 0
7737 0
7738 0
7739 0
7740 0
7741 0
7742 0
7743 0
7744 0
7745 0
7746 0
7747 0
7748 0
7749 0
7750 0
7751 0
7752 0
7753 0
7754 0
7755 0
7756 0
7757 0
7758 0
7759 0
7760 0
7761 0
7762 0
7763 0
7764 0
7765 0
7766 0
7767 0
7768 0
7769 0
7770 0
7771 0
7772 0
7773 0
7774 0
7775 0
7776 0
7777 0
7778 0
7779 0
7780 0
7781 0
7782 0
7783 0
7784 0
7785 0
7786 0
7787 0
7788 0
7789 0
7790 0
7791 0
7792 0
7793 0
7794 0
7795 0
7796 0
7797 0
7798 0
7799 0
7800 0
7801 0
7802 0
7803 0
7804 0
7805 0
7806 0
7807 0
7808 0
7809 0
7810 0
7811 0
7812 0
7813 0
7814 0
7815 0
7816 0
7817 0
7818 0
7819 0
7820 0
7821 0
7822 0
7823 0
7824 0
7825 0
7826 0
7827 0
7828 0
7829 0
7830 0
7831 0
7832 0
7833 0
7834 0
7835 0
7836 0
7837 0
7838 0
7839 0
7840 0
7841 0
7842 0
7843 0
7844 0
7845 0
7846 0
7847 0
7848 0
7849 0
7850 0
7851 0
7852 0
7853 0
7854 0
7855 0
7856 0
7857 0
7858 0
7859 0
7860 0
7861 0
7862 0
7863 0
7864 0
7865 0
7866 0
7867 0
7868 0
7869 0
7870 0
7871 0
7872 0
7873 0
7874 0
7875 0
7876 0
7877 0
7878 0
7879 0
7880 0
7881 0
7882 0
7883 0
7884 0
7885 0
7886 0
7887 0
7888 0
7889 0
7890 0
7891 0
7892 0
7893 0
7894 0
7895 0
7896 0
7897 0
7898 0
7899 0
7900 0
7901 0
7902 0
7903 0
7904 0
7905 0
7906 0
7907 0
7908 0
7909 0
7910 0
7911 0
7912 0
7913 0
7914 0
7915 0
7916 0
7917 0
7918 0
7919 0
7920 0
7921 0
7922 0
7923 0
7924 0
7925 0
7926 0
7927 0
7928 0
7929 0
7930 0
7931 0
7932 0
7933 0
7934 0
7935 0
7936 0
7937 0
7938 0
7939 0
7940 0
7941 0
7942 0
7943 0
7944 0
7945 0
7946 0
7947 0
7948 0
7949 0
7950 0
7951 0
7952 0
7953 0
7954 0
7955 0
7956 0
7957 0
7958 0
7959 0
7960 0
7961 0
7962 0
7963 0
7964 0
7965 0
7966 0
7967 0
7968 0
7969 0
7970 0
7971 0
7972 0
7973 0
7974 0
7975 0
7976 0
7977 0
7978 0
7979 0
7980 0
7981 0
7982 0
7983 0
7984 0
7985 0
7986 0
7987 0
7988 0
7989 0
7990 0
7991 0
7992 0
7993 0
7994 0
7995 0
7996 0
7997 0
7998 0
7999 0
8000 0
8001 0
8002 0
8003 0
8004 0
8005 0
8006 0
8007 0
8008 0
8009 0
8010 0
8011 0
8012 0
8013 0
8014 0
8015 0
8016 0
8017 0
8018 0
8019 0
8020 0
8021 0
8022 0
8023 0
8024 0
8025 0
8026 0
8027 0
8028 0
8029 0
8030 0
8031 0
8032 0
8033 0
8034 0
8035 0
8036 0
8037 0
8038 0
8039 0
8040 0
8041 0
8042 0
8043 0
8044 0
8045 0
8046 0
8047 0
8048 0
8049 0
8050 0
8051 0
8052 0
8053 0
8054 0
8055 0
8056 0
8057 0
8058 0
8059 0
8060 0
8061 0
8062 0
8063 0
8064 0
8065 0
8066 0
8067 0
8068 0
8069 0
8070 0
8071 0
8072 0
8073 0
8074 0
8075 0
8076 0
8077 0
8078 0
8079 0
8080 0
8081 0
8082 0
8083 0
8084 0
8085 0
8086 0
8087 0
8088 0
8089 0
8090 0
8091 0
8092 0
8093 0
8094 0
8095 0
8096 0
8097 0
8098 0
8099 0
8100 0
8101 0
8102 0
8103 0
8104 0
8105 0
8106 0
8107 0
8108 0
8109 0
8110 0
8111 0
8112 0
8113 0
8114 0
8115 0
8116 0
8117 0
8118 0
8119 0
8120 0
8121 0
8122 0
8123 0
8124 0
8125 0
8126 0
8127 0
8128 0
8129 0
8130 0
8131 0
8132 0
8133 0
8134 0
8135 0
8136 0
8137 0
8138 0
8139 0
8140 0
8141 0
8142 0
8143 0
8144 0
8145 0
8146 0
8147 0
8148 0
8149 0
8150 0
8151 0
8152 0
8153 0
8154 0
8155 0
8156 0
8157 0
8158 0
8159 0
8160 0
8161 0
8162 0
8163 0
8164 0
8165 0
8166 0
8167 0
8168 0
8169 0
8170 0
8171 0
8172 0
8173 0
8174 0
8175 0
8176 0
8177 0
8178 0
8179 0
8180 0
8181 0
8182 0
8183 0
8184 0
8185 0
8186 0
8187 0
8188 0
8189 0
8190 0
8191 0
8192 0
8193 0
8194 0
8195 0
8196 0
8197 0
8198 0
8199 0
8200 0
8201 0
8202 0
8203 0
8204 0
8205 0
8206 0
8207 0
8208 0
8209 0
8210 0
8211 0
8212 0
8213 0
8214 0
8215 0
8216 0
8217 0
8218 0
8219 0
8220 0
8221 0
8222 0
8223 0
8224 0
8225 0
8226 0
8227 0
8228 0
8229 0
8230 0
8231 0
8232 0
8233 0
8234 0
8235 0
8236 0
8237 0
8238 0
8239 0
8240 0
8241 0
8242 0
8243 0
8244 0
8245 0
8246 0
8247 0
8248 0
8249 0
8250 0
8251 0
8252 0
8253 0
8254 0
8255 0
8256 0
8257 0
8258 0
8259 0
8260 0
8261 0
8262 0
8263 0
8264 0
8265 0
8266 0
8267 0
8268 0
8269 0
8270 0
8271 0
8272 0
8273 0
8274 0
8275 0
8276 0
8277 0
8278 0
8279 0
8280 0
8281 0
8282 0
8283 0
8284 0
8285 0
8286 0
8287 0
8288 0
8289 0
8290 0
8291 0
8292 0
8293 0
8294 0
8295 0
8296 0
8297 0
8298 0
8299 0
8300 0
8301 0
8302 0
8303 0
8304 0
8305 0
8306 0
8307 0
8308 0
8309 0
8310 0
8311 0
8312 0
8313 0
8314 0
8315 0
8316 0
8317 0
8318 0
8319 0
8320 0
8321 0
8322 0
8323 0
8324 0
8325 0
8326 0
8327 0
8328 0
8329 0
8330 0
8331 0
8332 0
8333 0
8334 0
8335 0
8336 0
8337 0
8338 0
8339 0
8340 0
8341 0
8342 0
8343 0
8344 0
8345 0
8346 0
8347 0
8348 0
8349 0
8350 0
8351 0
8352 0
8353 0
8354 0
8355 0
8356 0
8357 0
8358 0
8359 0
8360 0
8361 0
8362 0
8363 0
8364 0
8365 0
8366 0
8367 0
8368 0
8369 0
8370 0
8371 0
8372 0
8373 0
8374 0
8375 0
8376 0
8377 0
8378 0
8379 0
8380 0
8381 0
8382 0
8383 0
8384 0
8385 0
8386 0
8387 0
8388 0
8389 0
8390 0
8391 0
8392 0
8393 0
8394 0
8395 0
8396 0
8397 0
8398 0
8399 0
8400 0
8401 0
8402 0
8403 0
8404 0
8405 0
8406 0
8407 0
8408 0
8409 0
8410 0
8411 0
8412 0
8413 0
8414 0
8415 0
8416 0
8417 0
8418 0
8419 0
8420 0
8421 0
8422 0
8423 0
8424 0
8425 0
8426 0
8427 0
8428 0
8429 0
8430 0
8431 0
8432 0
8433 0
8434 0
8435 0
8436 0
8437 0
8438 0
8439 0
8440 0
8441 0
8442 0
8443 0
8444 0
8445 0
8446 0
8447 0
8448 0
8449 0
8450 0
8451 0
8452 0
8453 0
8454 0
8455 0
8456 0
8457 0
8458 0
8459 0
8460 0
8461 0
8462 0
8463 0
8464 0
8465 0
8466 0
8467 0
8468 0
8469 0
8470 0
8471 0
8472 0
8473 0
8474 0
8475 0
8476 0
8477 0
8478 0
8479 0
8480 0
8481 0
8482 0
8483 0
8484 0
8485 0
8486 0
8487 0
8488 0
8489 0
8490 0
8491 0
8492 0
8493 0
8494 0
8495 0
8496 0
8497 0
8498 0
8499 0
8500 0
8501 0
8502 0
8503 0
8504 0
8505 0
8506 0
8507 0
8508 0
8509 0
8510 0
8511 0
8512 0
8513 0
8514 0
8515 0
8516 0
8517 0
8518 0
8519 0
8520 0
8521 0
8522 0
8523 0
8524 0
8525 0
8526 0
8527 0
8528 0
8529 0
8530 0
8531 0
8532 0
8533 0
8534 0
8535 0
8536 0
8537 0
8538 0
8539 0
8540 0
8541 0
8542 0
8543 0
8544 0
8545 0
8546 0
8547 0
8548 0
8549 0
8550 0
8551 0
8552 0
8553 0
8554 0
8555 0
8556 0
8557 0
8558 0
8559 0
8560 0
8561 0
8562 0
8563 0
8564 0
8565 0
8566 0
8567 0
8568 0
8569 0
8570 0
8571 0
8572 0
8573 0
8574 0
8575 0
8576 0
8577 0
8578 0
8579 0
8580 0
8581 0
8582 0
8583 0
8584 0
8585 0
8586 0
8587 0
8588 0
8589 0
8590 0
8591 0
8592 0
8593 0
8594 0
8595 0
8596 0
8597 0
8598 0
8599 0
8600 0
8601 0
8602 0
8603 0
8604 0
8605 0
8606 0
8607 0
8608 0
8609 0
8610 0
8611 0
8612 0
8613 0
8614 0
8615 0
8616 0
8617 0
8618 0
8619 0
8620 0
8621 0
8622 0
8623 0
8624 0
8625 0
8626 0
8627 0
8628 0
8629 0
8630 0
8631 0
8632 0
8633 0
8634 0
8635 0
8636 0
8637 0
8638 0
8639 0
8640 0
8641 0
8642 0
8643 0
8644 0
8645 0
8646 0
8647 0
8648 0
8649 0
8650 0
8651 0
8652 0
8653 0
8654 0
8655 0
8656 0
8657 0
8658 0
8659 0
8660 0
8661 0
8662 0
8663 0
8664 0
8665 0
8666 0
8667 0
8668 0
8669 0
8670 0
8671 0
8672 0
8673 0
8674 0
8675 0
8676 0
8677 0
8678 0
8679 0
8680 0
8681 0
8682 0
8683 0
8684 0
8685 0
8686 0
8687 0
8688 0
8689 0
8690 0
8691 0
8692 0
8693 0
8694 0
8695 0
8696 0
8697 0
8698 0
8699 0
8700 0
8701 0
8702 0
8703 0
8704 0
8705 0
8706 0
8707 0
8708 0
8709 0
8710 0
8711 0
8712 0
8713 0
8714 0
8715 0
8716 0
8717 0
8718 0
8719 0
8720 0
8721 0
8722 0
8723 0
8724 0
8725 0
8726 0
8727 0
8728 0
8729 0
8730 0
8731 0
8732 0
8733 0
8734 0
8735 0
8736 0
8737 0
8738 0
8739 0
8740 0
8741 0
8742 0
8743 0
8744 0
8745 0
8746 0
8747 0
8748 0
8749 0
8750 0
8751 0
8752 0
8753 0
8754 0
8755 0
8756 0
8757 0
8758 0
8759 0
8760 0
8761 0
8762 0
8763 0
8764 0
8765 0
8766 0
8767 0
8768 0
8769 0
8770 0
8771 0
8772 0
8773 0
8774 0
8775 0
8776 0
8777 0
8778 0
8779 0
8780 0
8781 0
8782 0
8783 0
8784 0
8785 0
8786 0
8787 0
8788 0
8789 0
8790 0
8791 0
8792 0
8793 0
8794 0
8795 0
8796 0
8797 0
8798 0
8799 0
8800 0
8801 0
8802 0
8803 0
8804 0
8805 0
8806 0
8807 0
8808 0
8809 0
8810 0
8811 0
8812 0
8813 0
8814 0
8815 0
8816 0
8817 0
8818 0
8819 0
8820 0
8821 0
8822 0
8823 0
8824 0
8825 0
8826 0
8827 0
8828 0
8829 0
8830 0
8831 0
8832 0
8833 0
8834 0
8835 0
8836 0
8837 0
8838 0
8839 0
8840 0
8841 0
8842 0
8843 0
8844 0
8845 0
8846 0
8847 0
8848 0
8849 0
8850 0
8851 0
8852 0
8853 0
8854 0
8855 0
8856 0
8857 0
8858 0
8859 0
8860 0
8861 0
8862 0
8863 0
8864 0
8865 0
8866 0
8867 0
8868 0
8869 0
8870 0
8871 0
8872 0
8873 0
8874 0
8875 0
8876 0
8877 0
8878 0
8879 0
8880 0
8881 0
8882 0
8883 0
8884 0
8885 0
8886 0
8887 0
8888 0
8889 0
8890 0
8891 0
8892 0
8893 0
8894 0
8895 0
8896 0
8897 0
8898 0
8899 0
8900 0
8901 0
8902 0
8903 0
8904 0
8905 0
8906 0
8907 0
8908 0
8909 0
8910 0
8911 0
8912 0
8913 0
8914 0
8915 0
8916 0
8917 0
8918 0
8919 0
8920 0
8921 0
8922 0
8923 0
8924 0
8925 0
8926 0
8927 0
8928 0
8929 0
8930 0
8931 0
8932 0
8933 0
8934 0
8935 0
8936 0
8937 0
8938 0
8939 0
8940 0
8941 0
8942 0
8943 0
8944 0
8945 0
8946 0
8947 0
8948 0
8949 0
8950 0
8951 0
8952 0
8953 0
8954 0
8955 0
8956 0
8957 0
8958 0
8959 0
8960 0
8961 0
8962 0
8963 0
8964 0
8965 0
8966 0
8967 0
8968 0
8969 0
8970 0
8971 0
8972 0
8973 0
8974 0
8975 0
8976 0
8977 0
8978 0
8979 0
8980 0
8981 0
8982 0
8983 0
8984 0
8985 0
8986 0
8987 0
8988 0
8989 0
8990 0
8991 0
8992 0
8993 0
8994 0
8995 0
8996 0
8997 0
8998 0
8999 0
9000 0
9001 0
9002 0
9003 0
9004 0
9005 0
9006 0
9007 0
9008 0
9009 0
9010 0
9011 0
9012 0
9013 0
9014 0
9015 0
9016 0
9017 0
9018 0
9019 0
9020 0
9021 0
9022 0
9023 0
9024 0
9025 0
9026 0
9027 0
9028 0
9029 0
9030 0
9031 0
9032 0
9033 0
9034 0
9035 0
9036 0
9037 0
9038 0
9039 0
9040 0
9041 0
9042 0
9043 0
9044 0
9045 0
9046 0
9047 0
9048 0
9049 0
9050 0
9051 0
9052 0
9053 0
9054 0
9055 0
9056 0
9057 0
9058 0
9059 0
9060 0
9061 0
9062 0
9063 0
9064 0
9065 0
9066 0
9067 0
9068 0
9069 0
9070 0
9071 0
9072 0
9073 0
9074 0
9075 0
9076 0
9077 0
9078 0
9079 0
9080 0
9081 0
9082 0
9083 0
9084 0
9085 0
9086 0
9087 0
9088 0
9089 0
9090 0
9091 0
9092 0
9093 0
9094 0
9095 0
9096 0
9097 0
9098 0
9099 0
9100 0
9101 0
9102 0
9103 0
9104 0
9105 0
9106 0
9107 0
9108 0
9109 0
9110 0
9111 0
9112 0
9113 0
9114 0
9115 0
9116 0
9117 0
9118 0
9119 0
9120 0
9121 0
9122 0
9123 0
9124 0
9125 0
9126 0
9127 0
9128 0
9129 0
9130 0
9131 0
9132 0
9133 0
9134 0
9135 0
9136 0
9137 0
9138 0
9139 0
9140 0
9141 0
9142 0
9143 0
9144 0
9145 0
9146 0
9147 0
9148 0
9149 0
9150 0
9151 0
9152 0
9153 0
9154 0
9155 0
9156 0
9157 0
9158 0
9159 0
9160 0
9161 0
9162 0
9163 0
9164 0
9165 0
9166 0
9167 0
9168 0
9169 0
9170 0
9171 0
9172 0
9173 0
9174 0
9175 0
9176 0
9177 0
9178 0
9179 0
9180 0
9181 0
9182 0
9183 0
9184 0
9185 0
9186 0
9187 0
9188 0
9189 0
9190 0
9191 0
9192 0
9193 0
9194 0
9195 0
9196 0
9197 0
9198 0
9199 0
9200 0
9201 0
9202 0
9203 0
9204 0
9205 0
9206 0
9207 0
9208 0
9209 0
9210 0
9211 0
9212 0
9213 0
9214 0
9215 0
9216 0
9217 0
9218 0
9219 0
9220 0
9221 0
9222 0
9223 0
9224 0
9225 0
9226 0
9227 0
9228 0
9229 0
9230 0
9231 0
9232 0
9233 0
9234 0
9235 0
9236 0
9237 0
9238 0
9239 0
9240 0
9241 0
9242 0
9243 0
9244 0
9245 0
9246 0
9247 0
9248 0
9249 0
9250 0
9251 0
9252 0
9253 0
9254 0
9255 0
9256 0
9257 0
9258 0
9259 0
9260 0
9261 0
9262 0
9263 0
9264 0
9265 0
9266 0
9267 0
9268 0
9269 0
9270 0
9271 0
9272 0
9273 0
9274 0
9275 0
9276 0
9277 0
9278 0
9279 0
9280 0
9281 0
9282 0
9283 0
9284 0
9285 0
9286 0
9287 0
9288 0
9289 0
9290 0
9291 0
9292 0
9293 0
9294 0
9295 0
9296 0
9297 0
9298 0
9299 0
9300 0
9301 0
9302 0
9303 0
9304 0
9305 0
9306 0
9307 0
9308 0
9309 0
9310 0
9311 0
9312 0
9313 0
9314 0
9315 0
9316 0
9317 0
9318 0
9319 0
9320 0
9321 0
9322 0
9323 0
9324 0
9325 0
9326 0
9327 0
9328 0
9329 0
9330 0
9331 0
9332 0
9333 0
9334 0
9335 0
9336 0
9337 0
9338 0
9339 0
9340 0
9341 0
9342 0
9343 0
9344 0
9345 0
9346 0
9347 0
9348 0
9349 0
9350 0
9351 0
9352 0
9353 0
9354 0
9355 0
9356 0
9357 0
9358 0
9359 0
9360 0
9361 0
9362 0
9363 0
9364 0
9365 0
9366 0
9367 0
9368 0
9369 0
9370 0
9371 0
9372 0
9373 0
9374 0
9375 0
9376 0
9377 0
9378 0
9379 0
9380 0
9381 0
9382 0
9383 0
9384 0
9385 0
9386 0
9387 0
9388 0
9389 0
9390 0
9391 0
9392 0
9393 0
9394 0
9395 0
9396 0
9397 0
9398 0
9399 0
9400 0
9401 0
9402 0
9403 0
9404 0
9405 0
9406 0
9407 0
9408 0
9409 0
9410 0
9411 0
9412 0
9413 0
9414 0
9415 0
9416 0
9417 0
9418 0
9419 0
9420 0
9421 0
9422 0
9423 0
9424 0
9425 0
9426 0
9427 0
9428 0
9429 0
9430 0
9431 0
9432 0
9433 0
9434 0
9435 0
9436 0
9437 0
9438 0
9439 0
9440 0
9441 0
9442 0
9443 0
9444 0
9445 0
9446 0
9447 0
9448 0
9449 0
9450 0
9451 0
9452 0
9453 0
9454 0
9455 0
9456 0
9457 0
9458 0
9459 0
9460 0
9461 0
9462 0
9463 0
9464 0
9465 0
9466 0
9467 0
9468 0
9469 0
9470 0
9471 0
9472 0
9473 0
9474 0
9475 0
9476 0
9477 0
9478 0
9479 0
9480 0
9481 0
9482 0
9483 0
9484 0
9485 0
9486 0
9487 0
9488 0
9489 0
9490 0
9491 0
9492 0
9493 0
9494 0
9495 0
9496 0
9497 0
9498 0
9499 0
9500 0
9501 0
9502 0
9503 0
9504 0
9505 0
9506 0
9507 0
9508 0
9509 0
9510 0
9511 0
9512 0
9513 0
9514 0
9515 0
9516 0
9517 0
9518 0
9519 0
9520 0
9521 0
9522 0
9523 0
9524 0
9525 0
9526 0
9527 0
9528 0
9529 0
9530 0
9531 0
9532 0
9533 0
9534 0
9535 0
9536 0
9537 0
9538 0
9539 0
9540 0
9541 0
9542 0
9543 0
9544 0
9545 0
9546 0
9547 0
9548 0
9549 0
9550 0
9551 0
9552 0
9553 0
9554 0
9555 0
9556 0
9557 0
9558 0
9559 0
9560 0
9561 0
9562 0
9563 0
9564 0
9565 0
9566 0
9567 0
9568 0
9569 0
9570 0
9571 0
9572 0
9573 0
9574 0
9575 0
9576 0
9577 0
9578 0
9579 0
9580 0
9581 0
9582 0
9583 0
9584 0
9585 0
9586 0
9587 0
9588 0
9589 0
9590 0
9591 0
9592 0
9593 0
9594 0
9595 0
9596 0
9597 0
9598 0
9599 0
9600 0
9601 0
9602 0
9603 0
9604 0
9605 0
9606 0
9607 0
9608 0
9609 0
9610 0
9611 0
9612 0
9613 0
9614 0
9615 0
9616 0
9617 0
9618 0
9619 0
9620 0
9621 0
9622 0
9623 0
9624 0
9625 0
9626 0
9627 0
9628 0
9629 0
9630 0
9631 0
9632 0
9633 0
9634 0
9635 0
9636 0
9637 0
9638 0
9639 0
9640 0
9641 0
9642 0
9643 0
9644 0
9645 0
9646 0
9647 0
9648 0
9649 0
9650 0
9651 0
9652 0
9653 0
9654 0
9655 0
9656 0
9657 0
9658 0
9659 0
9660 0
9661 0
9662 0
9663 0
9664 0
9665 0
9666 0
9667 0
9668 0
9669 0
9670 0
9671 0
9672 0
9673 0
9674 0
9675 0
9676 0
9677 0
9678 0
9679 0
9680 0
9681 0
9682 0
9683 0
9684 0
9685 0
9686 0
9687 0
9688 0
9689 0
9690 0
9691 0
9692 0
9693 0
9694 0
9695 0
9696 0
9697 0
9698 0
9699 0
9700 0
9701 0
9702 0
9703 0
9704 0
9705 0
9706 0
9707 0
9708 0
9709 0
9710 0
9711 0
9712 0
9713 0
9714 0
9715 0
9716 0
9717 0
9718 0
9719 0
9720 0
9721 0
9722 0
9723 0
9724 0
9725 0
9726 0
9727 0
9728 0
9729 0
9730 0
9731 0
9732 0
9733 0
9734 0
9735 0
9736 0
9737 0
9738 0
9739 0
9740 0
9741 0
9742 0
9743 0
9744 0
9745 0
9746 0
9747 0
9748 0
9749 0
9750 0
9751 0
9752 0
9753 0
9754 0
9755 0
9756 0
9757 0
9758 0
9759 0
9760 0
9761 0
9762 0
9763 0
9764 0
9765 0
9766 0
9767 0
9768 0
9769 0
9770 0
9771 0
9772 0
9773 0
9774 0
9775 0
9776 0
9777 0
9778 0
9779 0
9780 0
9781 0
9782 0
9783 0
9784 0
9785 0
9786 0
9787 0
9788 0
9789 0
9790 0
9791 0
9792 0
9793 0
9794 0
9795 0
9796 0
9797 0
9798 0
9799 0
9800 0
9801 0
9802 0
9803 0
9804 0
9805 0
9806 0
9807 0
9808 0
9809 0
9810 0
9811 0
9812 0
9813 0
9814 0
9815 0
9816 0
9817 0
9818 0
9819 0
9820 0
9821 0
9822 0
9823 0
9824 0
9825 0
9826 0
9827 0
9828 0
9829 0
9830 0
9831 0
9832 0
9833 0
9834 0
9835 0
9836 0
9837 0
9838 0
9839 0
9840 0
9841 0
9842 0
9843 0
9844 0
9845 0
9846 0
9847 0
9848 0
9849 0
9850 0
9851 0
9852 0
9853 0
9854 0
9855 0
9856 0
9857 0
9858 0
9859 0
9860 0
9861 0
9862 0
9863 0
9864 0
9865 0
9866 0
9867 0
9868 0
9869 0
9870 0
9871 0
9872 0
9873 0
9874 0
9875 0
9876 0
9877 0
9878 0
9879 0
9880 0
9881 0
9882 0
9883 0
9884 0
9885 0
9886 0
9887 0
9888 0
9889 0
9890 0
9891 0
9892 0
9893 0
9894 0
9895 0
9896 0
9897 0
9898 0
9899 0
9900 0
9901 0
9902 0
9903 0
9904 0
9905 0
9906 0
9907 0
9908 0
9909 0
9910 0
9911 0
9912 0
9913 0
9914 0
9915 0
9916 0
9917 0
9918 0
9919 0
9920 0
9921 0
9922 0
9923 0
9924 0
9925 0
9926 0
9927 0
9928 0
9929 0
9930 0
9931 0
9932 0
9933 0
9934 0
9935 0
9936 0
9937 0
9938 0
9939 0
9940 0
9941 0
9942 0
9943 0
9944 0
9945 0
9946 0
9947 0
9948 0
9949 0
9950 0
9951 0
9952 0
9953 0
9954 0
9955 0
9956 0
9957 0
9958 0
9959 0
9960 0
9961 0
9962 0
9963 0
9964 0
9965 0
9966 0
9967 0
9968 0
9969 0
9970 0
9971 0
9972 0
9973 0
9974 0
9975 0
9976 0
9977 0
9978 0
9979 0
9980 0
9981 0
9982 0
9983 0
9984 0
9985 0
9986 0
9987 0
9988 0
9989 0
9990 0
9991 0
9992 0
9993 0
9994 0
9995 0
9996 0
9997 0
9998 0
9999 0
