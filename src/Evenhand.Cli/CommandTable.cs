using Evenhand.Cli.Commands;

namespace Evenhand.Cli;

/// <summary>The one list of commands.</summary>
internal static class CommandTable
{
    private const string Dividing = "Dividing";
    private const string Research = "Research";
    private const string Other = "The page and the shell";

    /// <summary>In the order of the help. A command is made only when it is named, so it loads nothing for the others' runs.</summary>
    public static readonly Entry[] All =
    [
        new("divide", Dividing, () => new DivideCommand()),
        new("inspect", Dividing, () => new InspectCommand()),
        new("check", Dividing, () => new CheckCommand()),
        new("why", Dividing, () => new WhyCommand()),
        new("compare", Dividing, () => new CompareCommand()),
        new("tradeoff", Dividing, () => new TradeoffCommand()),
        new("rules", Dividing, () => new RulesCommand()),
        new("generate", Research, () => new GenerateCommand()),
        new("worst-case", Research, () => new WorstCaseCommand()),
        new("merge", Research, () => new MergeCommand()),
        new("serve", Other, () => new ServeCommand()),
        new("backup", Other, () => new BackupCommand()),
        new("completion", Other, () => new CompletionCommand()),
    ];

    public static Subcommand? Create(string name) => Array.Find(All, entry => entry.Name == name)?.Create();

    public sealed record Entry(string Name, string Group, Func<Subcommand> Create);
}
