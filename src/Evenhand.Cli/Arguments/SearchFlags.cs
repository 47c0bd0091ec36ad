using System.CommandLine;

namespace Evenhand.Cli.Arguments;

/// <summary>The options that steer a search.</summary>
internal sealed class SearchFlags(Command command)
{
    public const int MostThreads = 1024;

    private static readonly DivideOptions Defaults = new();

    private readonly Option<string> timeLimit = command.AddValue(
        "--time-limit",
        "SECONDS",
        $"How long the search may take, or 'none'. Default: {Defaults.TimeLimit.TotalSeconds}.");
    private readonly Option<string> seed =
        command.AddValue("--seed", "TEXT", "Decides every draw: any text, best announced after the answers are in. Default: 0.");
    private readonly Option<string> threads =
        command.AddValue("--threads", "N", "The most threads to use. Default: one for each processor.");

    public DivideOptions Read(ParseResult parsed) => new()
    {
        TimeLimit = parsed.Seconds(timeLimit) ?? Defaults.TimeLimit,
        SeedText = parsed.GetValue(seed) is { } text && string.IsNullOrWhiteSpace(text)
            ? throw Flags.BadValue(seed, "a number or some text", text)
            : parsed.GetValue(seed),
        Threads = parsed.WholeNumber(threads, 1, MostThreads) ?? Defaults.Threads,
    };
}
