using System.IO.Compression;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>Seeds, the order of turns, the lottery and appeals, as the command shows them.</summary>
public sealed class DrawCommandTests : IDisposable
{
    private const string Heading = "Student,First choice,Second choice,Third choice\n";

    private static readonly string[] Places = ["--copies", "2", "--max-items", "1"];
    private static readonly string[] Rows =
    [
        "Ann,Robots,Mural,Choir", "Ben,Robots,Mural,Choir", "Cy,Robots,Mural,Choir", "Di,Choir,Robots,Mural", "Ed,Mural,Choir,Robots",
        "Flo,Robots,Choir,Mural",
    ];

    private readonly Sandbox sandbox = new();

    private string Choices => sandbox.Write("choices.csv", Heading + string.Join('\n', Rows));

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("best-ef1")]
    [InlineData("lottery")]
    [InlineData("round-robin", "--order", "drawn")]
    public void TheOrderOfTheRowsChangesNothingAndTheSeedDoes(params string[] rule)
    {
        string Result(IEnumerable<string> rows, int seed) => string.Join(' ', Sandbox
            .Pipe(
                Heading + string.Join('\n', rows),
                ["divide", "-", .. Places, "--seed", $"3 17 {seed}", "--format", "json", "--rule", .. rule])
            .Exits(0).Json["allocation"]!.AsObject().Select(share => $"{share.Key}:{share.Value![0]}").Order());

        string[] results = [.. Enumerable.Range(0, 10).Select(seed => Result(Rows, seed))];

        Assert.Equal(results, Enumerable.Range(0, 10).Select(seed => Result(Rows.Reverse(), seed)));
        Assert.NotEqual([results[0]], results.Distinct());
    }

    [Theory]
    [InlineData("divide", "table json csv html xlsx")]
    [InlineData("compare", "table json csv html xlsx")]
    [InlineData("tradeoff", "table json csv html xlsx")]
    public void EveryFormRecordsTheSeed(string command, string forms) => Assert.All(forms.Split(' '), form =>
    {
        string path = sandbox.PathOf($"result.{form}");
        Sandbox.Run([command, Choices, .. Places, "--seed", "3 17 22", "--format", form, "-o", path]).Exits(0);
        using ZipArchive? workbook = form == "xlsx" ? ZipFile.OpenRead(path) : null;
        string text = workbook is null
            ? File.ReadAllText(path)
            : string.Concat(workbook.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()));
        Assert.Contains("3 17 22", text, StringComparison.Ordinal);
    });

    [Fact]
    public void ASeedStaysText()
    {
        const string Seed = "=1+1 <q>\e[2J";
        string Written(string form) => Sandbox.Run(["divide", Choices, .. Places, "--seed", Seed, "--format", form]).Exits(0).Output;

        Assert.Contains(",'=1+1", Written("csv"), StringComparison.Ordinal);
        Assert.DoesNotContain("<q>", Written("html"), StringComparison.Ordinal);
        Assert.DoesNotContain('\e', Written("table"));
        Assert.Equal(
            Seed, (string?)Sandbox.Pipe(Written("csv"), ["why", Choices, "-", "Ann", "Mural", .. Places, "--format", "json"]).Json["seed"]);
        Sandbox.Run("divide", Choices, "--seed", " ").IsRefused("--seed takes");
    }

    [Fact]
    public void TheResultSaysWhatSettledIt()
    {
        Sandbox.Run(["divide", Choices, .. Places, "--seed", "3 17 22"]).Exits(0).Says("A draw settled it", "'3 17 22'");
        Sandbox.Run(["divide", Choices, .. Places, "--rule", "round-robin"]).Exits(0).Says("going first is an advantage", "--order drawn");
        Sandbox.Pipe(Inputs.Easy, "divide", "-", "--order", "drawn").IsRefused("best-ef1 does not take turns");
        Assert.DoesNotContain("draw", Sandbox.Pipe(Inputs.Easy, "divide", "-").Exits(0).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void ALotteryGivesPercentagesInATableAndFractionsInJson()
    {
        const string Values = "Name,a,b,c\nAnn,30,20,10\nBen,30,10,20\nCy,20,30,10\n";

        Sandbox.Pipe(Values, "divide", "-", "--rule", "lottery").Exits(0).Says("Ann a 50%, b 25%, c 25% Ben a 50%, c 50% Cy b 75%, c 25%");
        Assert.Equal(
            """{"b":"3/4","c":"1/4"}""",
            Sandbox.Pipe(Values, "divide", "-", "--rule", "lottery", "--format", "json").Json["chances"]!["Cy"]!.ToJsonString());
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void CheckExcusesALotteryThatPlacedFewer(string form)
    {
        string instance = sandbox.Write("i.json", """
            {"valuations": {"Ann": {"a": 2, "b": 1}, "Ben": {"a": 2}}, "agent_conflicts": {"Ben": ["b"]}, "agent_capacities": 1}
            """);
        string[] Lottery(int seed) => ["divide", instance, "--rule", "lottery", "--seed", $"{seed}"];
        int unlucky = Enumerable.Range(0, 40)
            .First(seed => Sandbox.Run([.. Lottery(seed), "--format", "json"]).Json["allocation"]!["Ben"]!.AsArray().Count == 0);
        string result = sandbox.PathOf($"result.{form}");
        Sandbox.Run([.. Lottery(unlucky), "-o", result]).Exits(0);

        Sandbox.Run("check", instance, result).Exits(0);
        Sandbox.Pipe("""{"Ann": ["a"]}""", "check", instance, "-").Exits(1);
        Sandbox.Run("why", instance, result, "Ben", "a").Exits(0).Says("Ben's chance of a in the lottery was 50%");
    }

    [Theory]
    [InlineData("Ann", "desk", "held", null, "Ann has desk.")]
    [InlineData(
        "raj", "desk", "costs", "6", "lower the total value by 6, from 13 to 7. Raj would get desk in place of rug. Ann would get rug")]
    public void WhyAnswersInWordsAndAsData(string person, string item, string reason, string? cost, string words)
    {
        string[] appeal =
            ["why", sandbox.Write("easy.csv", Inputs.Easy), sandbox.Write("r.csv", "agent,item\nAnn,desk\nRaj,rug\n"), person, item];

        Run run = Sandbox.Run([.. appeal, "--format", "json"]).Exits(0);

        Assert.Equal((reason, cost), ((string?)run.Json["reason"], (string?)run.Json["cost"]));
        Sandbox.Run(appeal).Exits(0).Says(words);
    }

    [Fact]
    public void WhyNamesTheWinnerOfADrawOnlyIfThereWasOne()
    {
        string twins = sandbox.Write("twins.csv", "Name,desk,rug\nAnn,7,3\nSam,7,3\n");
        Run divided = Sandbox.Run("divide", twins, "--seed", "x", "--format", "json").Exits(0);
        (string winner, string loser) = (string?)divided.Json["allocation"]!["Ann"]![0] == "desk" ? ("Ann", "Sam") : ("Sam", "Ann");

        Sandbox.Pipe(divided.Output, "why", twins, "-", loser, "desk").Exits(0)
            .Says("It was a tie", $"The draw with the seed 'x' went to {winner}.");
        Sandbox.Pipe("agent,item\nAnn,desk\nSam,rug\n", "why", twins, "-", "Sam", "desk").Exits(0).Says("just as good. It went to Ann.");
    }

    [Fact]
    public void WhyRefusesWhatWouldMakeItsAnswerUntrue()
    {
        (string first, string second) = (sandbox.PathOf("first.json"), sandbox.PathOf("second.json"));
        string easy = sandbox.Write("easy.csv", Inputs.Easy);
        Sandbox.Run("divide", easy, "--copies", "2", "-o", first).Exits(0);
        Sandbox.Run("divide", easy, "--previous", first, "-o", second).Exits(0);

        Sandbox.Run("why", easy, first, "Ann", "rug").IsRefused("does not fit these flags");
        Sandbox.Run("why", easy, second, "Ann", "rug").IsRefused("was made with --previous");
        Sandbox.Run("why", easy, second, "Anne", "rug", "--previous", first).IsRefused("there is no person named 'Anne'");
    }
}
