using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Api;

/// <summary>Holds the OpenAPI document to what the server does.</summary>
public sealed class OpenApiTests
{
    private const string Unfair = $$"""{"instance": {{Samples.TwelveElevenths}}, "allocation": {"Raj": ["a", "a", "b"]} }""";

    [Theory]
    [InlineData("/api/divide")]
    [InlineData("/api/check")]
    [InlineData("/api/compare")]
    public async Task ItListsTheParametersThatTheRouteTakes(string path)
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        IEnumerable<string?> names = document["paths"]![path]!["post"]!["parameters"]!.AsArray().Select(parameter => (string?)Resolve(parameter!)["name"]);
        using HttpResponseMessage refusal = await server.PostAsync($"{path}?other=1", "{}");

        Assert.EndsWith($"takes {string.Join(", ", names)}.", (string?)(await RunningServer.JsonOfAsync(refusal))["detail"]);
    }

    [Theory]
    [InlineData("/api/rules", "", null)]
    [InlineData("/api/divide", "?explain=true", Samples.TwelveElevenths)]
    [InlineData("/api/divide", "", """{"valuations": [[1], [1]], "agent_minimums": 1}""")]
    [InlineData("/api/divide", "", """{"valuations": {"Ann": {"desk": -1}}}""")]
    [InlineData("/api/compare", "", Samples.TwelveElevenths)]
    [InlineData("/api/check", "?deep=true&explain=true", Unfair)]
    public async Task ItDescribesEveryFieldOfAnAnswer(string path, string query, string? body)
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode document = await server.GetAsync("api/openapi.json");
        using HttpResponseMessage response = await (body is null ? server.Client.GetAsync(path, RunningServer.Token) : server.PostAsync(path + query, body));
        JsonNode described = Resolve(document["paths"]![path]![body is null ? "get" : "post"]!["responses"]![$"{(int)response.StatusCode}"]!);

        AssertDescribes(described["content"]![response.Content.Headers.ContentType!.MediaType!]!["schema"]!, await RunningServer.JsonOfAsync(response), "$");
    }

    private static JsonNode Resolve(JsonNode node) =>
        node["$ref"] is { } reference ? ((string)reference!).Split('/').Skip(1).Aggregate(node.Root, (at, name) => at[name]!) : node;

    private static void AssertDescribes(JsonNode schema, JsonNode? value, string path)
    {
        JsonNode[] parts = Resolve(schema)["allOf"] is JsonArray all ? [.. all.Select(part => Resolve(part!))] : [Resolve(schema)];
        string kind = value switch
        {
            null => "null",
            JsonObject => "object",
            JsonArray => "array",
            _ when value.AsValue().TryGetValue(out bool _) => "boolean",
            _ when value.AsValue().TryGetValue(out string? _) => "string",
            _ => "integer|number",
        };
        Assert.True(parts.All(part => kind.Split('|').Any(part["type"]!.ToJsonString().Contains)), $"{path} is {kind}");

        foreach (JsonNode? entry in value as JsonArray ?? [])
        {
            AssertDescribes(parts[0]["items"]!, entry, $"{path}[]");
        }

        if (value is JsonObject fields)
        {
            Assert.All(parts.SelectMany(part => part["required"]?.AsArray() ?? []), name => Assert.True(fields.ContainsKey((string)name!), $"{path} lacks {name}"));
            foreach ((string name, JsonNode? field) in fields)
            {
                JsonNode? inner = parts.Select(part => part["properties"]?[name] ?? part["additionalProperties"]).FirstOrDefault(found => found is not null);
                Assert.True(inner is not null, $"{path}.{name} is not described");
                AssertDescribes(inner, field, $"{path}.{name}");
            }
        }
    }
}
