using System.CommandLine;

namespace Evenhand.Cli;

/// <summary>The options that steer a search.</summary>
internal sealed class SearchFlags(Command command)
{
    private readonly Option<string> timeLimit = command.AddValue("--time-limit", "SECONDS", "How long the search may take, or 'none'. Default: 10.");
    private readonly Option<string> seed = command.AddValue("--seed", "N", "Steers the choice among equally good divisions. Default: 0.");
    private readonly Option<string> threads = command.AddValue("--threads", "N", "The most threads to use. Default: one for each processor.");

    public DivideOptions Read(ParseResult parsed)
    {
        DivideOptions defaults = new();
        return new()
        {
            TimeLimit = parsed.Seconds(timeLimit) ?? defaults.TimeLimit,
            Seed = parsed.WholeNumber(seed, int.MinValue) ?? defaults.Seed,
            Threads = parsed.WholeNumber(threads, 1, 1024) ?? defaults.Threads,
        };
    }
}
