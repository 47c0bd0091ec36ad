using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Evenhand.Research.Tests;

/// <summary>The three commands, run as a user runs them, in a folder of their own.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("evenhand-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public async Task DivideReadsWhatGenerateWrites(string form)
    {
        await Succeed($"generate m2rr-counterexample --output instance.{form}");

        Assert.Equal("64", (string)JsonNode.Parse(await Succeed($"divide instance.{form} --rule m2rr --format json"))!["welfare"]!);
    }

    [Theory]
    [InlineData(2, "12/11")]
    [InlineData(7, "21/13")]
    public async Task TicketsStatesAndMeetsThePriceOnTheTightInstance(int agents, string price)
    {
        await Succeed($"generate tight --agents {agents} --output tight.json");
        JsonNode division = JsonNode.Parse(await Succeed("divide tight.json --rule tickets --format json"))!;

        Assert.Equal((price, price), ((string)division["price"]!, (string)division["price_bound"]!));
        string words = (await Succeed("divide tight.json --rule tickets")).ReplaceLineEndings(" ");
        Assert.Contains($"at most {price} times", words, StringComparison.Ordinal);
    }

    [Fact]
    public async Task DivideConfirmsTheWitnessFile()
    {
        string json = await Succeed("worst-case --agents 2 --items 9..11 --rule m2rr --format json --witness worst.json");
        JsonNode result = JsonNode.Parse(json)!;
        JsonNode division = JsonNode.Parse(await Succeed("divide worst.json --rule m2rr --format json"))!;

        Assert.Equal(("35/32", "35/32"), ((string)result["price"]!, (string)division["price"]!));
    }

    [Fact]
    public async Task MergedShardsEqualTheUnshardedSearch()
    {
        const string Search = "worst-case --agents 3 --items 3..8";
        await Succeed($"{Search} --shard 1/2 --output first.json");
        File.WriteAllText(InFolder("second.json"), await Succeed($"{Search} --shard 2/2"));

        Assert.Equal(await Succeed(Search), await Succeed("merge second.json first.json"));
        Assert.StartsWith("<svg", await Succeed("merge first.json second.json --format svg"), StringComparison.Ordinal);
        Assert.Equal((2, "", "error: 1 of 2 shards is missing: 2\n"), await Run("merge first.json"));
        Assert.Equal(["first.json", "second.json"], Directory.GetFiles(folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task ASearchResumesFromTheCheckpointBesideItsOutputAndNeverWritesOverAnother()
    {
        await Succeed("worst-case --agents 3 --items 3..5 --checkpoint out.checkpoint");
        string saved = File.ReadAllText(InFolder("out.checkpoint"));

        Assert.Contains(
            "belongs to another search",
            (await Run("worst-case --agents 2 --items 3..5 --format csv --output out")).Error,
            StringComparison.Ordinal);
        Assert.Equal(saved, File.ReadAllText(InFolder("out.checkpoint")));

        Assert.Contains(
            "Resuming",
            (await Run("worst-case --agents 3 --items 3..7 --format csv --output out")).Error,
            StringComparison.Ordinal);
        Assert.Equal(await Succeed("worst-case --agents 3 --items 3..7 --format csv"), File.ReadAllText(InFolder("out")));
        Assert.False(File.Exists(InFolder("out.checkpoint")));
    }

    [Theory]
    [InlineData("generate cubes", "the families are two-agents, three-agents, square, rich-agents, m2rr-counterexample, rmm-near-bound")]
    [InlineData("generate rich-agents --agents 3 --items 12", "k rich agents from 1 to 3")]
    [InlineData("generate rich-agents --agents 3 --items 4", "k rich agents from 1 to 3")]
    [InlineData("generate rich-agents --agents 100000", "the limit")]
    [InlineData("generate tight --agents 5001", "the limit")]
    [InlineData("generate square --items 4", "does not take --items")]
    [InlineData("worst-case --agents 2 --items 3 --rule three-piles", "exactly 3 agents")]
    [InlineData("generate square --agents 5", "square number")]
    [InlineData("generate two-agents --seed 1", "does not take --seed")]
    [InlineData("generate bids --agents 9000 --items 9000", "the limit")]
    [InlineData("worst-case --agents 3", "needs --agents and --items")]
    [InlineData("worst-case --agents 3 --items 3-5", "such as 3..12")]
    [InlineData("worst-case --agents 3 --items 5 --seed 1", "only with --heuristic")]
    [InlineData("worst-case --agents 3 --items 5 --shard 1/2 --format csv", "written as JSON")]
    [InlineData("worst-case --agents 3 --items 5 --output a.json --checkpoint a.json", "different files")]
    [InlineData("worst-case --agents 3 --items 5 --output a.json --witness a.json", "a file of its own")]
    [InlineData("merge absent.json", "absent.json: there is no such file")]
    public async Task BadUsageGetsOneLineAndExitCodeTwo(string arguments, string message)
    {
        (int exitCode, string output, string error) = await Run(arguments);

        Assert.Equal((2, ""), (exitCode, output));
        Assert.Contains(message, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    private string InFolder(string name) => Path.Join(folder, name);

    private async Task<string> Succeed(string arguments)
    {
        (int exitCode, string output, string error) = await Run(arguments);
        Assert.True(exitCode == 0, error);
        return output;
    }

    private async Task<(int ExitCode, string Output, string Error)> Run(string arguments)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        string tool = Path.Join(AppContext.BaseDirectory, "Evenhand.Cli.dll");
        using Process process = Process.Start(new ProcessStartInfo("dotnet", [tool, .. arguments.Split(' ')])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        string[] streams =
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return (process.ExitCode, streams[0], streams[1]);
    }
}
