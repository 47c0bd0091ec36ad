using System.Text.Json.Nodes;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>The JSON forms are kept for good: these tests pin their fields, and hold docs/output.md to them.</summary>
public sealed class JsonFormTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void ADivisionIsPinned()
    {
        JsonObject result = Sandbox.Pipe(Inputs.Easy, "divide", "-", "--format", "json", "--by-item", "--explain").Exits(0).Json.AsObject();
        Assert.InRange((double)result["seconds"]!, 0, double.MaxValue);
        Assert.Equal(["Ann", "Raj"], Keys(result["explanations"]));
        Assert.Equal(["fair", "headline", "fairness", "cost", "proof", "grade", "title", "tone", "draw"], Keys(result["verdict"]));
        Array.ForEach(["seconds", "explanations", "verdict"], field => result.Remove(field));
        AssertSame(
            """
            { "format": 1, "rule": "best-ef1", "seed": "0", "order": null, "even_loads": false, "max_changes": null,
              "status": "optimal", "succeeded": true, "reason": null, "cause": null,
              "allocation": {"Ann": ["desk"], "Raj": ["rug"]}, "by_item": {"desk": ["Ann"], "rug": ["Raj"]},
              "unallocated": {}, "unallocated_reasons": {}, "values": {"Ann": "7", "Raj": "6"},
              "money": null, "settlement": null, "changes": null, "chances": null,
              "welfare": "13", "upper_bound": "13", "penalty": "0", "missed_wishes": [],
              "max_welfare": "13", "price": "1", "welfare_loss": "0", "greatest_envy": "0",
              "fairness": {"ef1": true, "efx": true, "envy_free": true, "proportional": true, "prop1": true}, "witnesses": {},
              "summary": { "agents": 2, "items": 2, "assignments": 2, "yes": null, "maybe": null, "no": 0,
                "fewest_items": 1, "most_items": 1, "lowest_value": "6", "unwanted_items": [], "nothing_asked_for": 0 },
              "price_bound": null, "greatest_envy_bound": null, "min_value": null, "objective": null,
              "alternative": null, "advice": [], "notes": [] }
            """,
            result);
    }

    [Fact]
    public void ExactNumbersAreStringsInLowestTerms()
    {
        JsonNode result = Sandbox.Pipe(Inputs.TwelveElevenths, "divide", "-", "--format", "json").Exits(0).Json;
        Assert.Equal(["11/2", "11/2", "6", "12/11"], Texts(result, "welfare", "upper_bound", "max_welfare", "price"));
    }

    [Theory]
    [InlineData("json", "\"price_bound\": \"12/11\"")]
    [InlineData("table", "12/11")]
    [InlineData("html", "at most 12/11 times")]
    public void APriceBoundIsStatedOnlyWhereItIsProved(string format, string statement)
    {
        string Result(string input) => Sandbox.Pipe(input, "divide", "-", "--format", format, "--rule", "adjusted-winner").Exits(0).Output;
        Assert.Contains(statement, Result(Inputs.TwelveElevenths), StringComparison.Ordinal);
        Assert.DoesNotContain("12/11", Result(Inputs.Easy), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("html")]
    public void ListsForPeoplePutTheSpecialistRulesLast(string format)
    {
        Run[] lists = [Sandbox.Run("rules", "--format", format), Sandbox.Pipe(Inputs.TwelveElevenths, "compare", "-", "--format", format)];
        Assert.All(lists, list => Assert.Matches("(?si)Everyday rules.*best-envy-free.*Specialist rules.*m2rr.*tickets", list.Output));
    }

    [Fact]
    public void ACheckGivesAWitnessForEachFailure()
    {
        JsonNode result = Check("agent,item\nRaj,desk\nRaj,rug\n", "--max-items", "2").Exits(1).Json;
        Assert.Equal(
            ("format passed violations allocation unallocated unallocated_reasons values money settlement changes welfare penalty "
                + "missed_wishes max_welfare price welfare_loss greatest_envy fairness witnesses summary alternative verdict advice "
                + "notes").Split(' '),
            Keys(result));
        Assert.Equal(["ef1", "efx", "envy_free", "proportional"], Keys(result["witnesses"]));
        AssertSame(
            """
            { "agent": "Ann", "other": "Raj", "item": "desk", "own_item": null, "has": "0", "needs": "3", "shortfall": "3", "failures": 1,
              "text": "Ann envies Raj by 3, even without desk (0 against 3)" }
            """,
            result["witnesses"]!["ef1"]);
        Assert.Equal(["10", "13", "13/10"], Texts(result, "welfare", "max_welfare", "price"));
    }

    [Fact]
    public void ACheckListsBrokenConstraints() => AssertSame(
        """
        [{"kind": "too_many_items", "agent": "Raj", "item": null, "limit": null, "amount": null,
          "text": "Raj holds 2 items, above the maximum of 1"}]
        """,
        Check("agent,item\nRaj,desk\nRaj,rug\n", "--max-items", "1").Exits(1).Json["violations"]);

    [Fact]
    public void ADeepCheckGivesSharesAndADominatingAllocation()
    {
        JsonNode result = Check("agent,item\nAnn,rug\nRaj,desk\n", "--deep").Exits(0).Json;
        AssertSame(
            """{"Ann": {"at_least": "3", "at_most": "3", "met": true}, "Raj": {"at_least": "4", "at_most": "4", "met": true}}""",
            result["maximin_shares"]);
        Assert.False((bool)result["pareto_optimal"]!);
        AssertSame("""{"Ann": ["desk"], "Raj": ["rug"]}""", result["dominating"]);
    }

    [Theory]
    [InlineData("nash", "nash_product", "42")]
    [InlineData("leximin", "lowest_value", "6")]
    [InlineData("maximin-share", "maximin_fraction", "3/2")]
    public void AnObjectiveHasFieldsOfItsOwn(string rule, string id, string value)
    {
        JsonNode objective = Sandbox.Pipe(Inputs.Easy, "divide", "-", "--format", "json", "--rule", rule).Exits(0).Json["objective"]!;
        Assert.Equal(["id", "description", "value", "upper_bound", "positive_agents", "maximin_shares"], Keys(objective));
        Assert.Equal([id, value, value], Texts(objective, "id", "value", "upper_bound"));
    }

    [Fact]
    public void AComparisonAccountsForEveryRule()
    {
        JsonNode comparison = Sandbox.Run("compare", Repository.Example("estate.csv"), "--format", "json").Exits(0).Json;
        Assert.Equal(["format", "results", "refused", "notes"], Keys(comparison));
        string[] refused = ["m2rr", "adjusted-winner", "three-piles", "tickets"];
        Assert.Equal(refused, Keys(comparison["refused"]));
        IEnumerable<string> run = comparison["results"]!.AsArray().Select(result => (string)result!["rule"]!);
        Assert.Equal(Rule.All.Select(rule => rule.Id).Except(refused), run);
        JsonNode alone = Sandbox.Run("divide", Repository.Example("estate.csv"), "--format", "json").Json;
        Assert.Equal(Keys(alone), Keys(comparison["results"]![0]));
    }

    [Fact]
    public void TheRulesArePinned()
    {
        JsonArray rules = Sandbox.Run("rules", "--format", "json").Exits(0).Json["rules"]!.AsArray();
        string Ids(bool specialist) =>
            string.Join(' ', rules.Where(rule => (bool)rule!["specialist"]! == specialist).Select(rule => (string)rule!["id"]!));
        Assert.Equal("best-ef1 round-robin max-welfare nash leximin best-envy-free least-envy lottery", Ids(specialist: false));
        Assert.Equal("m2rr rmm envy-cycle maximin-share best-efx adjusted-winner three-piles tickets", Ids(specialist: true));
        JsonNode first = Assert.Single(rules, rule => (bool)rule!["default"]!)!;
        Assert.Equal(["id", "default", "summary", "guarantee", "searches", "takes_turns", "supports", "specialist", "chores"], Keys(first));
        AssertSame(
            """
            ["agent_conflicts", "copies", "max_items", "min_items", "item_conflicts", "categories", "entitlements", "partial",
             "pins", "min_copies", "min_values", "groups", "money", "limits", "wishes", "head_starts"]
            """,
            first["supports"]);
    }

    [Fact]
    public void EveryFieldIsDocumented()
    {
        static IEnumerable<string> Fields(JsonNode? node) => node switch
        {
            JsonObject fields => fields.SelectMany(field => Fields(field.Value).Prepend(field.Key)),
            JsonArray entries => entries.SelectMany(Fields),
            _ => [],
        };

        Run[] runs =
        [
            Sandbox.Pipe(Inputs.Easy, "compare", "-", "--format", "json", "--explain", "--by-item"),
            Check("agent,item\nRaj,desk\nRaj,rug\n", "--max-items", "1"),
            Check("agent,item\nAnn,rug\nRaj,desk\n", "--deep"),
            Sandbox.Run("rules", "--format", "json"),
            Sandbox.Pipe(Inputs.Easy, "tradeoff", "-", "--format", "json", "--max-payment", "any", "--cash", "5", "--pin", "Ann=desk"),
            Sandbox.Pipe("Raj,desk\nAnn,rug", "divide", sandbox.Write("new.csv", Inputs.Easy), "--previous", "-", "--format", "json"),
        ];
        string page = File.ReadAllText(Path.Join(Repository.Root, "docs", "output.md"));
        string[] names = ["Ann", "Raj", "desk", "rug", .. Rule.All.Select(rule => rule.Id)];
        IEnumerable<string> fields = runs.SelectMany(run => Fields(run.Json)).Except(names);
        Assert.All(fields, field => Assert.Contains($"`{field}`", page, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Keys(JsonNode? node) => node!.AsObject().Select(field => field.Key);

    private static IEnumerable<string> Texts(JsonNode node, params string[] fields) => fields.Select(field => (string)node[field]!);

    private static void AssertSame(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual?.ToJsonString());

    private Run Check(string allocation, params string[] flags) =>
        Sandbox.Pipe(allocation, ["check", sandbox.Write("values.csv", Inputs.Easy), "-", "--format", "json", .. flags]);
}
