// The worst-case search beside the plain enumeration that the tests use as their oracle, one thread each:
//   dotnet run -c Release --project benchmarks/Evenhand.Research.Benchmarks [AGENTS ITEMS]
using System.Diagnostics;
using Evenhand;
using Evenhand.Research;
using Evenhand.Research.Oracle;

(int agents, int items) = (3, 12);
if (args.Length > 0 && !(args.Length == 2 && int.TryParse(args[0], out agents) && int.TryParse(args[1], out items) && agents is >= 2 and <= 4 && items is >= 1 and <= 40))
{
    Console.Error.WriteLine("Give 2 to 4 agents and 1 to 40 items, or nothing for 3 and 12.");
    return 2;
}

Console.WriteLine($"The price of EF1 for {agents} agents and {items} items, on one thread");
var search = Measure("Evenhand", Search);
var plain = Measure("Plain enumeration", PlainWorstCase.OfEf1);
if (search.Answer != plain.Answer)
{
    Console.Error.WriteLine("The two disagree.");
    return 1;
}

Console.WriteLine($"Evenhand is {plain.Seconds / search.Seconds:F1} times as fast.");
return 0;

static (Rational Price, bool Attained) Search(int agents, int items)
{
    WorstCaseRow row = new WorstCaseReport(WorstCaseSearch.Run(new(agents, items, items), threads: 1)).Rows[0];
    return (row.Price, row.Attained);
}

((Rational Price, bool Attained) Answer, double Seconds) Measure(string name, Func<int, int, (Rational, bool)> run)
{
    // A tiny run first, so that neither time includes compiling.
    run(3, 4);

    long start = Stopwatch.GetTimestamp();
    (Rational price, bool attained) = run(agents, items);
    double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
    Console.WriteLine($"{name,-18}{seconds,9:F3} s   {price}{(attained ? "" : ", not attained")}");
    return ((price, attained), seconds);
}
