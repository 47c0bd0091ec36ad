using System.CommandLine;
using Evenhand.Benchmarks.Measuring;
using Evenhand.Formats;
using static Evenhand.Benchmarks.Measuring.FigureTable;

namespace Evenhand.Benchmarks.Commands;

/// <summary>The lottery for a whole year of students, from a cold start and beside round-robin.</summary>
internal sealed class LotteryCommand : Command
{
    private const int Students = 2_000;
    private const int Projects = 200;
    private const double MostSeconds = 5;

    public LotteryCommand()
        : base("lottery", "The time of a lottery for 2,000 students on 200 projects, with its exact chances written as JSON.") =>
        SetAction(_ => Run());

    private static int Run()
    {
        Engine.DescribeMachine();
        var table = new FigureTable("students rank", "round-robin s", "lottery s", "writing s", "chances");
        double slowest = 0;
        (string Name, int Choices, double Spread)[] classes =
            [("five projects", 5, 1), ("all, freely", Projects, 100), ("all, much alike", Projects, 0.1),
                ("all, exactly alike", Projects, 0)];
        foreach ((string name, int choices, double spread) in classes)
        {
            Instance instance = Draw(choices, spread);
            (Division division, double drawing, _) = Measurement.Once(() => Rule.Lottery.Divide(instance));
            double turns = Measurement.Once(() => Rule.RoundRobin.Divide(instance)).Seconds;
            double writing = Measurement.Once(() =>
            {
                ResultWriter.Write(division, Stream.Null, OutputFormat.Json);
                return division;
            }).Seconds;
            table.Row(name, [Seconds(turns), Seconds(drawing), Seconds(writing), Figure((double?)division.Chances?.Sum(own => own.Count))]);
            slowest = Math.Max(slowest, division.Succeeded ? drawing + writing : double.PositiveInfinity);
        }

        Target($"each in under {MostSeconds} s", slowest < MostSeconds);
        return 0;
    }

    /// <summary>Each student ranks by the projects' popularity plus a taste of her own, of up to <paramref name="spread"/>.</summary>
    private static Instance Draw(int choices, double spread)
    {
        var random = new Random(1);
        var builder = new InstanceBuilder(
            Enumerable.Range(1, Students).Select(number => $"Student {number}"),
            Enumerable.Range(1, Projects).Select(number => $"Project {number}"));
        for (int student = 0; student < Students; student++)
        {
            IEnumerable<int> ranked =
                Enumerable.Range(0, Projects).OrderBy(project => ((double)project / Projects) + (spread * random.NextDouble()));
            foreach ((int place, int project) in ranked.Take(choices).Index())
            {
                builder.SetValue(student, project, choices - place);
            }

            builder.SetMaxItems(student, 1).SetCopies(student % Projects, random.Next(8, 14));
        }

        return builder.Build();
    }
}
