using Evenhand.Cli.Help;
using Evenhand.Cli.Host;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>What helps someone at a terminal: the help, its examples, wrapped errors and completion.</summary>
public sealed class HelpTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [MemberData(nameof(UsageTests.Commands), MemberType = typeof(UsageTests))]
    public void EveryCommandHasExamplesThatRun(string command)
    {
        sandbox.CopyExamples();
        string[] lines = [.. HelpExamples.Of(command).Select(example => example.Line)];
        Assert.Contains(lines, line => line.Contains($"evenhand {command}", StringComparison.Ordinal));
        Sandbox.Run(command, "--help").Says(lines);

        // A server runs until it is stopped, a backup needs its data, and the lines of completion are for a shell.
        foreach (string line in command is "serve" or "backup" or "completion" ? [] : lines)
        {
            static bool IsFile(string word) => Path.GetExtension(word) is ".csv" or ".json" or ".html";
            Sandbox.Run([.. line.Split(' ').Skip(1).Select(word => IsFile(word) ? sandbox.PathOf($"examples/jobs/{word}") : word)])
                .Exits(0);
        }
    }

    [Theory]
    [InlineData("divide", "--rule")]
    [InlineData("check", "--deep")]
    [InlineData("worst-case", "--agents --items --rule")]
    public void EverySharedFlagHasAGroup(string command, string own) => Assert.Equal(
        own.Split(' '),
        FlagGroups.Arrange([.. CommandTable.Create(command)!.Options])
            .Where(flag => flag.Heading == FlagGroups.General).Select(flag => flag.Option.Name));

    [Fact]
    public void OnAScreenAnErrorIsWrappedAtTheEndsOfWords()
    {
        string[] arguments = ["divide", "-", "--rule", new('x', 50)];
        using var error = new StringWriter();
        using var terminal = new Terminal(Stream.Null, Stream.Null, error) { ErrorIsScreen = true, Width = 40 };
        Application.Run(arguments, terminal);
        string[] lines = error.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(Sandbox.Run(arguments).Error.TrimEnd(), string.Join(' ', lines));
        Assert.Equal([$"'{arguments[^1]}'"], lines.Where(line => line.Length > 40));
    }

    [Theory]
    [InlineData("_c", "check compare completion")]
    [InlineData("help _wo", "worst-case")]
    [InlineData("divide a.csv _--max-p", "--max-per-day --max-per-week --max-payment")]
    [InlineData("divide --rule _le", "least-envy leximin")]
    [InlineData("divide --rule = _na", "nash")]
    [InlineData("divide _--format=h", "--format=hotcrp --format=html")]
    [InlineData("check --format _h", "html")]
    [InlineData("check _--even", "")]
    [InlineData("divide --explain _", "")]
    [InlineData("divide -o _", "")]
    [InlineData("generate _t", "ternary three-agents tight two-agents")]
    [InlineData("nonsense _", "")]
    public void TheNextWordIsSuggested(string words, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Sandbox.Run(["__complete", .. words.Split(' ')]).Exits(0).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('\t')[0])));

    [Fact]
    public async Task BashCompletesWithItsScript()
    {
        Run run = await sandbox.ShellAsync("""
            eval "$(evenhand completion bash)"
            complete -p evenhand
            COMP_WORDS=(evenhand divide 'my file.csv' --rule le) COMP_CWORD=4
            _evenhand evenhand le --rule
            echo "${COMPREPLY[@]}"
            """);
        Assert.Equal("complete -o default -F _evenhand evenhand\nleast-envy leximin\n", run.Exits(0).Output);
    }
}
