using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Api;

/// <summary>Pins the API that is kept for good, and holds the OpenAPI document to what the server does.</summary>
public sealed class OpenApiTests
{
    private const string Unfair = $$"""{"instance": {{Samples.TwelveElevenths}}, "allocation": {"Raj": ["a", "a", "b"]} }""";
    private const string Uneven = """{"valuations": [[90, 9, 0], [1, 2, 0]], "handout": "partial"}""";

    /// <summary>Between them, the answers hold every field that the document describes.</summary>
    private static readonly (string Path, string Query, string? Body)[] Requests =
    [
        ("/api/rules", "", null),
        ("/api/rules", "?other=1", null),
        ("/api/divide", "?explain=true", Samples.TwelveElevenths),
        ("/api/divide", "", Uneven),
        ("/api/divide", "", """{"valuations": [[1], [1]], "agent_minimums": 1}"""),
        ("/api/divide", "", """{"valuations": {"Ann": {"desk": "1/0"}}}"""),
        ("/api/divide", "?by_item=true&stats=true&min_value=best", Samples.TwelveElevenths),
        ("/api/divide", "?chores=true&max_payment=any&cash=5&pin=Ann=desk", """{"valuations": {"Ann": {"desk": -1}, "Raj": {"rug": 4}}}"""),
        ("/api/divide", "?copies=3&min_copies=3&allow_closed=true", Samples.TwelveElevenths),
        ("/api/divide", "", $$"""{"instance": {{Samples.TwelveElevenths}}, "previous": {"Ann": ["a", "b", "c"], "Zoe": ["d"]} }"""),
        ("/api/divide", "", """{"valuations": [[30, 26, 20, 15, 4], [24, 22, 12, 6, 13]]}"""),
        ("/api/divide", "", """{"valuations": [[1, 2], [2, 1]], "limits": [{"each": "agent", "max": 0, "cost": 1}]}"""),
        ("/api/tradeoff", "?points=2", Samples.TwelveElevenths),
        ("/api/tradeoff", "?min_items=3", Samples.TwelveElevenths),
        ("/api/divide", "?rule=m2rr", """{"valuations": [[1]]}"""),
        ("/api/compare", "?explain=true", Samples.TwelveElevenths),
        ("/api/compare", "?round=0", """{"valuations": [[1.5], [1], [1]]}"""),
        ("/api/check", "?deep=true&explain=true", Unfair),
        ("/api/why", "?person=Raj&item=a",
            $$"""{"instance": {{Samples.TwelveElevenths}}, "allocation": {"Ann": ["a", "b"], "Raj": ["c", "d"]} }"""),
        ("/api/why", "?person=Zoe&item=a", Unfair),
        ("/api/inspect", "?role=Age=skip", "Name,Email,Age,a,b,c\nAnn,a@example.org,40,1,2,3\nRaj,r@example.org,50,3,1,2"),
        ("/api/inspect", "", "Name,a,b\nAnn,JOY,JOY"),
    ];

    /// <summary>A later version may add to these lines, and never take from them.</summary>
    [Fact]
    public async Task TheRoutesTheirParametersAndTheirStatusesAreKept()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        string Route(string path)
        {
            (string method, JsonNode? operation) = Assert.Single(document["paths"]![$"/api/{path}"]!.AsObject());
            return $"{method} {path} ({ParametersOf(operation!)}) {string.Join(' ', KeysOf(operation!["responses"]))}";
        }

        const string OfAnInstance = "min_items, max_items, copies, min_copies, allow_closed, pin, category_limit, max_per_day, "
            + "max_per_week, no_overlap, partial, require_all, min_value, cash, max_payment, without, chores, normalize";
        Assert.Equal(
            [
                "get rules () 200 400 403",
                "post divide (rule, time_limit, seed, explain, round, by_item, no_advice, stats, format, person, even_loads, max_changes, "
                    + $"order, {OfAnInstance}) 200 400 403 413 415 422 429 503",
                $"post check (deep, time_limit, explain, round, by_item, {OfAnInstance}) 200 400 403 413 415 429 503",
                "post why (person, item, rule, time_limit, seed, round, even_loads, max_changes, order, "
                    + $"{OfAnInstance}) 200 400 403 413 415 422 429 503",
                "post compare (time_limit, seed, explain, round, by_item, even_loads, max_changes, order, "
                    + $"{OfAnInstance}) 200 400 403 413 415 429 503",
                $"post tradeoff (points, time_limit, seed, explain, round, by_item, {OfAnInstance}) 200 400 403 413 415 429 503",
                "post inspect (name, transpose, header, row_names, decimal_mark, round, sheet, levels, agent_column, item_column, "
                    + $"value_column, ignore, keep, delimiter, encoding, ranks, ticks, role, {OfAnInstance}) 200 400 403 413 429 503",
            ],
            "rules divide check why compare tradeoff inspect".Split(' ').Select(Route));
        Assert.Equal(
            ["status", "title", "detail", "cause", "agent", "item", "fault", "unknown_words"],
            KeysOf(document["components"]!["schemas"]!["Problem"]!["properties"]));
    }

    [Theory]
    [InlineData("/api/divide")]
    [InlineData("/api/check")]
    [InlineData("/api/why")]
    [InlineData("/api/compare")]
    [InlineData("/api/tradeoff")]
    [InlineData("/api/inspect")]
    public async Task ItListsTheParametersThatTheRouteTakes(string path)
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");

        Assert.EndsWith($"takes {ParametersOf(document["paths"]![path]!["post"]!)}.", await RefusalAsync(server, $"{path}?other=1", "{}"));
    }

    [Fact]
    public async Task ItListsTheKeysThatAnInstanceTakes()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        string refusal = await RefusalAsync(server, "api/divide", """{"valuations": [[1]], "zzzzzzzz": 1}""");

        Assert.Equal(
            refusal.Split("the keys are ")[1].Split(", ").Order(),
            KeysOf(document["components"]!["schemas"]!["Instance"]!["properties"]).Order());
    }

    [Fact]
    public async Task ItDescribesEveryFieldOfAnAnswerAndNoOther()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        var check = new SchemaCheck();
        foreach ((string path, string query, string? body) in Requests)
        {
            using HttpResponseMessage response =
                await (body is null ? server.Client.GetAsync(path + query, RunningServer.Token) : server.PostAsync(path + query, body));
            JsonNode described = SchemaCheck.Resolve(
                document["paths"]![path]![body is null ? "get" : "post"]!["responses"]![$"{(int)response.StatusCode}"]!);
            check.AssertFits(
                described["content"]![response.Content.Headers.ContentType!.MediaType!]!["schema"]!,
                await RunningServer.JsonOfAsync(response),
                path);
        }

        Assert.Empty(check.NeverSeen);
    }

    [Theory]
    [InlineData("""{"format": "1", "rules": []}""", "/format")]
    [InlineData("""{"format": 1}""", "rules")]
    [InlineData("""{"format": 1, "rules": [], "other": 1}""", "other is not described")]
    public async Task AnAnswerThatDoesNotFitIsCaught(string answer, string fault)
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        JsonNode response = SchemaCheck.Resolve(document["paths"]!["/api/rules"]!["get"]!["responses"]!["200"]!);
        JsonNode schema = response["content"]!["application/json"]!["schema"]!;

        Exception? caught = Record.Exception(() => new SchemaCheck().AssertFits(schema, JsonNode.Parse(answer), ""));
        Assert.Contains(fault, caught?.Message, StringComparison.Ordinal);
    }

    private static IEnumerable<string> KeysOf(JsonNode? node) => node!.AsObject().Select(entry => entry.Key);

    private static string ParametersOf(JsonNode operation) =>
        string.Join(", ", (operation["parameters"]?.AsArray() ?? []).Select(parameter => (string?)SchemaCheck.Resolve(parameter!)["name"]));

    private static async Task<string> RefusalAsync(RunningServer server, string path, string body)
    {
        using HttpResponseMessage refusal = await server.PostAsync(path, body);
        return (string)(await RunningServer.JsonOfAsync(refusal))["detail"]!;
    }
}
