\\ The modulus by its definition, in PARI's own number field. Each entry of `values` is [p, a, b],
\\ with a and b as polynomials in t modulo `field`.

lattice(elements, field) =
{
  my(M = Mat([Colrev(lift(Mod(e, field)), poldegree(field)) | e <- elements]), d = denominator(M));
  mathnf(M * d) / d;
}

elements_of(M) = [Polrev(column, 't) | column <- Vec(M)];

index_of(values, field) =
{
  my(generators = concat([v[2 .. 3] | v <- values]), ring = lattice([1], field), smaller);
  until(ring == smaller,
    smaller = ring;
    foreach(generators, g,
      ring = lattice(concat(elements_of(ring), g * elements_of(ring)), field)));
  my(ideal = lattice(concat([(v[2] - v[3]) * elements_of(ring) | v <- values]), field));
  if (#ideal, abs(matdet(matinverseimage(ring, ideal))), 0);
}

modulus_in(values, field) =
{
  my(m = index_of(values, field), compared = Set([v[1] | v <- values]));
  if (m == 0, return(0));
  foreach(compared, l,
    my(others = [v | v <- values, v[1] != l]);
    m /= l^valuation(m, l);
    if (#others, m *= l^valuation(index_of(others, field), l)));
  m;
}

\\ For each field of the tensor product of Q[a]/f and Q[a]/g.
moduli(f, g, values) =
{
  vecsort([modulus_in([[v[1], subst(v[2], 'a, lift(C[2])), subst(v[3], 'a, lift(C[3]))]
                       | v <- values], C[1])
           | C <- polcompositum(subst(f, 'a, 't), subst(g, 'a, 't), 1)]);
}
