using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>What only a real process shows: signals, pipes and start-up.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public ProcessTests() => sandbox.Write("values.csv", Inputs.Easy);

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task AnInterruptedSearchStillWritesItsBest(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs GNU env, since a background job ignores Ctrl-C.");
        string hard = sandbox.Write("hard.json", Inputs.Hard());

        // A line of progress shows that the search is under way.
        Run run = await sandbox.ShellAsync($"""
            touch log
            env --default-signal=INT "$HOST" "$TOOL" divide hard.json --time-limit none --threads 1 --format json 2>log &
            until grep -q '^best-ef1: best' log; do kill -0 $!; sleep 0.1; done
            kill -{signal} $!
            wait $!
            """);

        Assert.Equal("feasible", (string)run.Exits(130).Json["status"]!);
        Assert.True(Rational.Parse((string)run.Json["upper_bound"]!) > Rational.Parse((string)run.Json["welfare"]!));
        Assert.Matches(@"best-ef1: best welfare \d+, bound \d+.*, \d+\.\d s\n(.*\n)*Interrupted", File.ReadAllText(sandbox.PathOf("log")));
        Sandbox.Pipe(run.Output, "check", hard, "-").Exits(0);
    }

    [Fact]
    public async Task AReaderThatLeavesEarlyCausesNoError()
    {
        sandbox.Write("wide.json", $"{{\"valuations\": [[{string.Join(',', Enumerable.Repeat(1, 30_000))}]]}}");
        Run run = await sandbox.ShellAsync("evenhand divide wide.json --rule round-robin --format csv | head -n 1");
        Assert.Equal(new(0, "agent,item,value,rule\n", ""), run);
    }

    [Fact]
    public async Task AFullDiskGetsOneLine()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs /dev/full.");
        sandbox.Write("values.json", "[[1, 2], [2, 1]]");
        (await sandbox.ShellAsync("evenhand divide values.json >/dev/full")).IsRefused("standard output: No space left");
    }

    [Fact]
    public async Task AFileOnStandardInputIsNotWrittenOver()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux tells which file it is.");
        (await sandbox.ShellAsync("evenhand divide - --output values.csv <values.csv")).IsRefused("never written over");
    }

    [Fact]
    public async Task ANamedPipeIsWrittenNotReplaced()
    {
        Run run = await sandbox.ShellAsync("mkfifo out; cat out & evenhand divide values.csv --format csv --output out; wait; test -p out");
        Assert.Equal("agent,item,value,rule,seed\nAnn,desk,7,best-ef1,0\nRaj,rug,6,,\n", run.Exits(0).Output);
    }

    [Fact]
    public async Task APlainDivisionLoadsNothingHeavy()
    {
        Run run = await sandbox.ShellAsync($"DOTNET_STARTUP_HOOKS='{typeof(StartupHook).Assembly.Location}' evenhand divide values.csv");
        Assert.Contains("loaded Evenhand.Formats", run.Exits(0).Error, StringComparison.Ordinal);
        Assert.DoesNotMatch(
            "AspNetCore|Extensions\\.[A-Z]|Evenhand.Web|Evenhand.Research|RegularExpressions|Json|Excel|Compression|Xml|System.Net|Wcwidth",
            run.Error);
    }
}
