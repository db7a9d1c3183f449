package org.ringhop.bench;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.ringhop.io.text.Numbers;
import org.ringhop.io.text.TextTable;

/** Runs JMH, then prints each benchmark's speed as a ratio to the slowest of its class, which suits any machine. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
        Collection<RunResult> results = new Runner(new CommandLineOptions(arguments)).run();
        Map<String, List<RunResult>> byClass = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.getParams().getBenchmark().replaceAll("^.*\\.(\\w+)\\.\\w+$", "$1"),
                        TreeMap::new,
                        Collectors.toList()));
        TextTable table =
                new TextTable("Class", "Benchmark", "Score", "Error", "Unit", "Times as fast\nas the slowest");
        byClass.forEach((name, group) -> {
            double slowest =
                    group.stream().mapToDouble(Benchmarks::seconds).max().orElseThrow();
            for (RunResult result : group) {
                double error = result.getPrimaryResult().getScoreError();
                table.row(
                        name,
                        label(result.getParams()),
                        Numbers.significant(result.getPrimaryResult().getScore(), 4),
                        Double.isNaN(error) ? "-" : Numbers.significant(error, 2),
                        result.getPrimaryResult().getScoreUnit(),
                        Numbers.fixed(slowest / seconds(result), 2));
            }
        });
        System.out.print("\n" + table);
    }

    private static String label(BenchmarkParams params) {
        return params.getBenchmark().replaceAll(".*\\.", "")
                + params.getParamsKeys().stream()
                        .map(key -> " " + key + "=" + params.getParam(key))
                        .collect(Collectors.joining());
    }

    private static double seconds(RunResult result) {
        double score = result.getPrimaryResult().getScore();
        double unit = result.getParams().getTimeUnit().toNanos(1) * 1e-9;
        return unit * (result.getParams().getMode() == Mode.Throughput ? 1 / score : score);
    }
}
