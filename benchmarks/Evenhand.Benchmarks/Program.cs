using System.CommandLine;
using System.ComponentModel;
using Evenhand;
using Evenhand.Benchmarks;
using Evenhand.Benchmarks.Commands;
using Evenhand.Formats;

RootCommand root = new(
    "Measures Evenhand against general solvers and against its own targets. Exits with 1 on a wrong answer, not on a missed target.")
{
    new AnyTimeCommand(),
    new TernaryCommand(),
    new BidsCommand(),
    new LargeCommand(),
    new JobsCommand(),
    new MoneyCommand(),
    new DropOutCommand(),
    new SparseCommand(),
    new LotteryCommand(),
    new SolvingCommand(),
    new ReadingCommand(),
    new ScalingCommand(),
    new StartUpCommand(),
    new GroupLoadCommand(),
    new EnumerationCommand(),
    new TextbookCommand(),
};
foreach ((int place, ProofContest contest) in ProofContest.All.Index())
{
    root.Subcommands.Insert(place, new ProofCommand(contest));
}

try
{
    return root.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is BenchmarkException or InputException or UnsupportedInstanceException or IOException
    or UnauthorizedAccessException or Win32Exception)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
