package org.ascentlink.io.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascentlink.io.pattern.Components.Basis;
import org.ascentlink.io.pattern.SolverTable.Variable;
import org.hipparchus.complex.Complex;

/** The components among the columns of one cut in HFSS's or CST's table. Both take time as exp(+jωt). */
final class SolverCut {
    /** HFSS picks a prefix for each column of the field rE. */
    private static final Map<String, Double> VOLTS =
            Map.of("kv", 1e3, "v", 1.0, "mv", 1e-3, "uv", 1e-6, "μv", 1e-6, "nv", 1e-9, "pv", 1e-12, "fv", 1e-15);

    /** What HFSS and CST call two orthogonal components. */
    private record Pair(Basis basis, String first, String second) {}

    private static final Pair THETA_PHI = new Pair(Basis.POWERS, "Theta", "Phi");
    private static final List<Pair> HANDS =
            List.of(new Pair(Basis.CIRCULAR, "RHCP", "LHCP"), new Pair(Basis.CIRCULAR, "Right", "Left"));

    /** Which of Ludwig's components leads depends on a setting that the file does not state. */
    private static final List<Pair> LINEAR =
            List.of(THETA_PHI, new Pair(Basis.POWERS, "Copol", "Cross"), new Pair(Basis.POWERS, "Horiz", "Verti"));

    private final List<SolverHeading> columns;

    /** Those of all the headings that are in the same cut as this one. */
    SolverCut(SolverHeading member, List<SolverHeading> all) {
        columns = all.stream()
                .filter(other -> other.fixed().equals(member.fixed()))
                .toList();
    }

    /** The two of the same kind of gain, which add up to its total. */
    Optional<Variable<Components>> partsOf(SolverHeading gain) {
        return Stream.concat(HANDS.stream(), LINEAR.stream())
                .flatMap(pair -> gains(pair, gain).stream())
                .findFirst();
    }

    /** From this cut's columns of the same names as these. */
    Variable<Components> hands(SolverHeading right, SolverHeading left) {
        return gains(Basis.CIRCULAR, alike(right), alike(left));
    }

    private SolverHeading alike(SolverHeading heading) {
        return columns.contains(heading)
                ? heading
                : named(Pattern.quote(heading.name())).orElse(heading);
    }

    /** Any components that give the hands, on any scale. */
    Optional<Variable<Components>> polarisation() {
        return anyGains(HANDS)
                .or(() -> field(Basis.CIRCULAR, size("RHCP"), size("LHCP")))
                .or(() -> field(Basis.LINEAR, parts("Theta"), parts("Phi")))
                .or(() -> field(Basis.POWERS, size("Theta"), size("Phi"))
                        .or(() -> anyGains(List.of(THETA_PHI)))
                        .flatMap(this::withPhases));
    }

    private Optional<Variable<Components>> anyGains(List<Pair> pairs) {
        return columns.stream()
                .filter(column ->
                        column.isComponent() && column.isGain() && column.is(".*(?:Gain|Dir|^Abs\\((?!rE)).*"))
                .flatMap(gain -> pairs.stream().flatMap(pair -> gains(pair, gain).stream()))
                .findFirst();
    }

    private Optional<Variable<Components>> gains(Pair pair, SolverHeading kind) {
        return kind.component(pair.first(), columns).flatMap(first -> kind.component(pair.second(), columns)
                .map(second -> gains(pair.basis(), first, second)));
    }

    private static Variable<Components> gains(Basis basis, SolverHeading first, SolverHeading second) {
        return row -> Components.ofGains(basis, first.dbi(row), second.dbi(row));
    }

    private Optional<Variable<Components>> withPhases(Variable<Components> sizes) {
        return phase("Theta")
                .flatMap(theta -> phase("Phi").map(phi -> row -> sizes.in(row).withPhases(theta.in(row), phi.in(row))));
    }

    /** In radians. */
    private Optional<Variable<Double>> phase(String polarisation) {
        return named("c?ang_(?:deg|rad)\\(rE" + polarisation + "\\)|Phase\\( *" + polarisation + " *\\)")
                .map(heading -> (heading.unit().isEmpty() ? heading.name() : heading.unit()).matches("(?i).*rad.*")
                        ? row -> row.number(heading.column())
                        : row -> Math.toRadians(row.number(heading.column())));
    }

    private static Optional<Variable<Components>> field(
            Basis basis, Optional<Variable<Complex>> first, Optional<Variable<Complex>> second) {
        return first.flatMap(one -> second.map(other -> row -> new Components(basis, one.in(row), other.in(row))));
    }

    private Optional<Variable<Complex>> size(String polarisation) {
        return parts(polarisation)
                .or(() -> volts("(?:mag|abs)", polarisation).map(size -> row -> new Complex(size.in(row))));
    }

    private Optional<Variable<Complex>> parts(String polarisation) {
        return volts("re", polarisation).flatMap(real -> volts("im", polarisation)
                .map(imaginary -> row -> new Complex(real.in(row), imaginary.in(row))));
    }

    private Optional<Variable<Double>> volts(String function, String polarisation) {
        return named(function + "\\(rE" + polarisation + "\\)")
                .flatMap(heading -> Optional.ofNullable(VOLTS.get(heading.unit().toLowerCase(Locale.ROOT)))
                        .map(scale -> row -> scale * row.number(heading.column())));
    }

    private Optional<SolverHeading> named(String pattern) {
        return columns.stream().filter(heading -> heading.is(pattern)).findFirst();
    }
}
