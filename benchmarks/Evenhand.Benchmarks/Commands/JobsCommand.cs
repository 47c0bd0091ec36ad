using System.CommandLine;
using System.IO.Compression;
using Evenhand.Benchmarks.Baselines;
using Evenhand.Benchmarks.Measuring;
using Evenhand.Formats;
using Evenhand.Results;
using static Evenhand.Benchmarks.Measuring.FigureTable;

namespace Evenhand.Benchmarks.Commands;

/// <summary>Jobs with house rules, beside HiGHS and CP-SAT, or beside Evenhand with one method switched off.</summary>
internal sealed class JobsCommand : Command
{
    private readonly Argument<string[]> files = new("file")
    {
        Description = "Instances, which may be gzipped. One whose name begins with 'assignment' is divided by max-welfare.",
        DefaultValueFactory = _ => [.. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "jobs")).Order(StringComparer.Ordinal)],
    };

    private readonly Option<bool> noBaseline = new("--no-baseline") { Description = "Run no rival." };
    private readonly Option<SearchMethods[]> without =
        new("--without") { Description = "Also run without this method, in place of the rivals." };
    private readonly Option<double> timeLimit;
    private readonly NameFilter filter;

    public JobsCommand()
        : base("jobs", "best-ef1 under limits and wishes, beside an integer program that gains envy rows as they are broken.")
    {
        Add(files);
        Add(noBaseline);
        Add(without);
        timeLimit = this.AddPositive("--time-limit", 10.0, "Seconds, for each solver on each instance.");
        filter = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        Engine.WarmUp(
            round => Engine.Run(Rule.BestEf1, Read(Path.Combine(AppContext.BaseDirectory, "jobs", WarmUps[round % WarmUps.Length])), 0.5));
        double limit = arguments.GetValue(timeLimit);
        SearchMethods[] leftOut = arguments.GetValue(without) ?? [];
        string[] rivals = arguments.GetValue(noBaseline) || leftOut.Length > 0 ? [] : ["HIGHS", "SAT"];
        var table = new FigureTable("instance", "reached", "bound", "gap", "first s", "seconds");
        List<double> speedUps = [];
        bool isWrong = false;
        foreach (string path in filter.Choose(arguments, arguments.GetRequiredValue(files), NameOf))
        {
            Instance instance = Read(path);
            Rule rule = NameOf(path).StartsWith("assignment", StringComparison.Ordinal) ? Rule.MaxWelfare : Rule.BestEf1;
            Division own = Measure(table, NameOf(path), rule, instance, limit, SearchMethods.All);
            Array.ForEach(leftOut, method => Measure(table, $"  without {method}", rule, instance, limit, SearchMethods.All & ~method));
            double fastest = double.PositiveInfinity;
            foreach (string rival in own.Succeeded ? rivals : [])
            {
                long copies = instance.Constraints.Handout == Handout.Partial ? 0 : own.Audit!.Summarize().Assignments;
                (Audit? found, bool isProved, double seconds) = LazyEnvyProgram.Solve(rival, instance, copies, rule == Rule.BestEf1, limit);
                Rational? reached = found is { Violations.Count: 0 } ? found.Welfare - found.Penalty : (Rational?)null;
                isWrong |= reached > own.UpperBound;
                fastest = isProved && seconds <= limit ? Math.Min(fastest, seconds) : fastest;
                table.Row($"  {rival}", [Figure(reached), "", "", "", Seconds(seconds)], reached > own.UpperBound
                    ? "ABOVE THE BOUND" : isProved ? "optimal" : "");
            }

            if (double.IsFinite(fastest) && own.Status == DivisionStatus.Optimal)
            {
                speedUps.Add(fastest / own.Elapsed.TotalSeconds);
            }
        }

        if (speedUps.Count > 0)
        {
            double mean = Math.Exp(speedUps.Average(Math.Log));
            Target($"faster than the faster rival on the {speedUps.Count} that both prove, at {Times(mean)}", mean > 1);
        }

        return isWrong ? 1 : 0;
    }

    private static string[] WarmUps => ["teaching-18.json.gz", "camp-150.json.gz"];

    private static string NameOf(string path) => Path.GetFileName(path).Split('.')[0];

    private static Instance Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        using Stream content = path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file;
        return InstanceReader.Read(content, path.Replace(".gz", "", StringComparison.Ordinal)).Instance;
    }

    private static Division Measure(FigureTable table, string name, Rule rule, Instance instance, double limit, SearchMethods methods)
    {
        var first = new FirstAnswer();
        Division division = rule.Divide(
            instance, new() { TimeLimit = TimeSpan.FromSeconds(limit), Progress = first, Parameters = new() { Methods = methods } });
        Rational? reached = division.Succeeded ? division.Welfare - division.Audit.Penalty : null;
        double? gap = 1 - (reached?.ToDouble() / division.UpperBound?.ToDouble());
        table.Row(
            name,
            [Figure(reached), Figure(division.UpperBound), Percent(gap), Figure(first.Seconds), Seconds(division.Elapsed.TotalSeconds)],
            Engine.Status(division));
        return division;
    }

    private sealed class FirstAnswer : IProgress<SearchProgress>
    {
        public double? Seconds { get; private set; }

        public void Report(SearchProgress value) => Seconds ??= value.Best is null ? null : value.Elapsed.TotalSeconds;
    }
}
