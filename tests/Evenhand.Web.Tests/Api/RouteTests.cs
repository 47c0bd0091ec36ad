using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Api;

public sealed class RouteTests
{
    [Fact]
    public async Task DivideGivesThePublishedOptimumInExactNumbers()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode result = await server.AskAsync("api/divide?explain=true", Samples.TwelveElevenths);

        string[] fields = ["rule", "status", "welfare", "upper_bound", "max_welfare", "price"];
        Assert.Equal(["best-ef1", "optimal", "11/2", "11/2", "6", "12/11"], fields.Select(field => (string?)result[field]));
        Assert.Contains("You value your share at 3", (string?)result["explanations"]!["Ann"]);
    }

    [Fact]
    public async Task EveryListedRuleCanBeAskedForAndIsCompared()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        string[] listed = [.. (await server.GetAsync("api/rules"))["rules"]!.AsArray().Select(rule => (string)rule!["id"]!)];
        JsonArray compared = (await server.AskAsync("api/compare", Samples.TwelveElevenths))["results"]!.AsArray();

        Assert.Equal(Rule.All.Select(rule => rule.Id), listed);
        Assert.Equal(listed.Except([Rule.ThreePiles.Id]), compared.Select(result => (string?)result!["rule"]));
        foreach (JsonNode? result in compared)
        {
            JsonNode alone = await server.AskAsync($"api/divide?rule={result!["rule"]}&seed=0", Samples.TwelveElevenths);
            Assert.Equal(result["allocation"]?.ToJsonString(), alone["allocation"]?.ToJsonString());
        }
    }

    [Fact]
    public async Task CheckNamesTheEnvyInAnUnfairAllocation()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode check = await server.AskAsync(
            "api/check",
            $$"""{"allocation": {"Ann": ["a", "b", "c"], "Raj": ["d"]}, "instance": {{Samples.TwelveElevenths}} }""");

        Assert.False((bool)check["passed"]!);
        JsonNode witness = check["witnesses"]!["ef1"]!;
        Assert.Equal(("Raj", "Ann", "1/2"), ((string?)witness["agent"], (string?)witness["other"], (string?)witness["shortfall"]));
    }

    [Fact]
    public async Task CheckTakesAWholeResult()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode result = await server.AskAsync("api/divide", Samples.TwelveElevenths);
        JsonNode check =
            await server.AskAsync("api/check?deep=true", $$"""{"instance": {{Samples.TwelveElevenths}}, "allocation": {{result}} }""");

        Assert.True((bool)check["passed"]!);
        Assert.True((bool)check["pareto_optimal"]!);
    }

    [Fact]
    public async Task AnImpossibleRequestIsAResultAndNoError()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode result = await server.AskAsync("api/divide", """{"valuations": [[1], [1]], "agent_minimums": 1}""");

        Assert.Equal("infeasible", (string?)result["status"]);
        Assert.NotEmpty((string)result["reason"]!);
    }

    [Fact]
    public async Task FloatsWrittenInFullCanBeRoundedAndANoteSaysSo()
    {
        const string Floats = """{"valuations": [[123.45678901234567, 0.00012345678901234567]]}""";
        await using RunningServer server = await RunningServer.StartAsync();
        using HttpResponseMessage refusal = await server.PostAsync("api/divide", Floats);
        JsonNode result = await server.AskAsync("api/divide?round=1", Floats);
        JsonNode check = await server.AskAsync("api/check?round=1", $$"""{"instance": {{Floats}}, "allocation": {{result}} }""");

        Assert.Contains("round", (string?)(await RunningServer.JsonOfAsync(refusal))["detail"]);
        Assert.All(
            [result, check],
            answer => Assert.Equal(("247/2", "reading"), ((string?)answer["welfare"], (string?)answer["notes"]![0]!["kind"])));
    }

    [Theory]
    [InlineData("api/divide", "", 400, "not valid JSON")]
    [InlineData("api/divide", "Name,desk\nAnn,1", 400, "not valid JSON")]
    [InlineData("api/divide", "7", 400, "valuations")]
    [InlineData("api/divide?rule=nash", """{"valuations": {"Ann": {"desk": -1}}}""", 422, "negative")]
    [InlineData("api/divide", """{"valuation": [[1]]}""", 400, "valuations")]
    [InlineData("api/divide?rule=fairest", Samples.TwelveElevenths, 400, "round-robin")]
    [InlineData("api/divide?timelimit=1", Samples.TwelveElevenths, 400, "time_limit")]
    [InlineData("api/divide?time_limit=301", Samples.TwelveElevenths, 400, "300 seconds")]
    [InlineData("api/divide?time_limit=NaN", Samples.TwelveElevenths, 400, "300 seconds")]
    [InlineData("api/divide?seed=1&seed=2", Samples.TwelveElevenths, 400, "twice")]
    [InlineData("api/divide?seed=+", Samples.TwelveElevenths, 400, "empty")]
    [InlineData("api/divide?round=-1", Samples.TwelveElevenths, 400, "round")]
    [InlineData("api/divide?rule=m2rr", """{"valuations": [[1], [1], [1]]}""", 422, "m2rr")]
    [InlineData("api/check", Samples.TwelveElevenths, 400, "'instance' and 'allocation'")]
    [InlineData("api/check", """{"instance": {"valuations": [[1]]}, "allocation": {"1": ["piano"]}}""", 400, "piano")]
    [InlineData("api/divide?cash=lots", Samples.TwelveElevenths, 400, "'cash' takes a number")]
    [InlineData("api/divide?partial=true&require_all=true", Samples.TwelveElevenths, 400, "cannot be used together")]
    [InlineData("api/divide?pin=Ann=e", Samples.TwelveElevenths, 400, "no item named 'e'")]
    [InlineData("api/divide?max_changes=1", Samples.TwelveElevenths, 400, "previous")]
    [InlineData("api/divide?rule=nash&cash=5", Samples.TwelveElevenths, 422, "money")]
    [InlineData("api/divide?rule=round-robin&even_loads=true", Samples.TwelveElevenths, 422, "even loads")]
    [InlineData("api/divide?person=Ann", Samples.TwelveElevenths, 400, "format=ics")]
    [InlineData("api/divide?format=ics&explain=true", Samples.TwelveElevenths, 400, "format=json")]
    [InlineData("api/divide?format=hotcrp", Samples.TwelveElevenths, 422, "e-mail address")]
    [InlineData("api/divide?format=ics&min_items=2", """{"valuations": {"Ann": {"2026-06-01": 1}}}""", 422, "no division to export")]
    [InlineData("api/tradeoff?points=1", Samples.TwelveElevenths, 400, "at least 2")]
    [InlineData("api/tradeoff?min_value=best", Samples.TwelveElevenths, 400, "only for /api/divide")]
    [InlineData("api/tradeoff", """{"instance": {"valuations": [[1]]}, "previous": {"1": ["1"]}}""", 400, "only for /api/divide")]
    [InlineData("api/rules", "{}", 405, "openapi.json")]
    [InlineData("api/split", "{}", 404, "openapi.json")]
    public async Task ABadRequestGetsProblemDetails(string path, string body, int status, string mention)
    {
        await using RunningServer server = await RunningServer.StartAsync();
        using HttpResponseMessage response = await server.PostAsync(path, body);
        JsonNode problem = await RunningServer.JsonOfAsync(response);

        Assert.Equal((status, status), ((int)response.StatusCode, (int)problem["status"]!));
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(mention, (string?)problem["detail"]);
    }
}
