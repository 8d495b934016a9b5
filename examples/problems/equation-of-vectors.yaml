# Dynamics. One equation of vectors gives two unknowns.
format: 2
title: A rod between two guides
given:
  L: 0.6..1.8 m
  theta: 20..70 deg
  v_A: 1.0..4.0 m/s
text: >
  End A of a rod, {{ L }} long, slides along the floor at $v_A$ = {{ v_A }}, away from a wall. End B slides on the wall, and the
  rod is at {{ theta }} to the floor. x points away from the wall and y upward; anticlockwise is positive.
steps:
  r: {label: From A to B, formula: "L * [-cos(theta), sin(theta), 0]", unit: m}
  motion:
    label: Velocity of B from that of A
    equations: ["[0, v_B, 0] = [v_A, 0, 0] + cross([0, 0, omega], r)"]
    unknowns:
      omega: {label: Angular velocity of the rod, unit: rad/s, points: 3}
      v_B: {label: Velocity of B, unit: m/s, points: 2}
examples:
  - given: {L: 1 m, theta: 30 deg, v_A: 2 m/s}
    expect: {omega: 4 rad/s, v_B: -3.464 m/s}
    source: The instant centre is 0.5 m above A, and 0.866 m from B.
