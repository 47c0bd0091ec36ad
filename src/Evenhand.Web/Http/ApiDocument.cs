using System.Text.Json.Nodes;
using Evenhand.Formats.Reading.Catalog;
using Evenhand.Page.Requests;

namespace Evenhand.Web.Http;

/// <summary>Adds to the OpenAPI document what the list of constraints declares: the keys of an instance, and the parameters.</summary>
internal static class ApiDocument
{
    public const string Path = "/api/openapi.json";

    private static readonly string[] RoutesWithAnInstance = ["divide", "check", "why", "compare", "tradeoff", "inspect"];

    public static byte[] Complete(byte[] written)
    {
        JsonNode document = JsonNode.Parse(written)!;
        JsonNode components = document["components"]!;
        foreach (ConstraintField constraint in ConstraintCatalog.All)
        {
            JsonNode schema = JsonNode.Parse(constraint.Schema)!;
            schema["description"] = $"{char.ToUpperInvariant(constraint.Meaning[0])}{constraint.Meaning[1..]}.";
            components["schemas"]!["Instance"]!["properties"]![constraint.Key] = schema;
        }

        List<JsonNode> readers = [.. RoutesWithAnInstance.Select(route => document["paths"]![$"/api/{route}"]!["post"]!)];
        foreach (InstanceFlag flag in InstanceFlags.All)
        {
            components["parameters"]![flag.Parameter] = Describe(flag);
            string reference = $"#/components/parameters/{flag.Parameter}";
            readers.ForEach(route => route["parameters"]!.AsArray().Add(new JsonObject { ["$ref"] = reference }));
        }

        return Responses.ToJson(document);
    }

    private static JsonObject Describe(InstanceFlag flag) => new()
    {
        ["name"] = flag.Parameter,
        ["in"] = "query",
        ["description"] = flag.Expected.Length == 0 ? flag.Help : $"{flag.Help} It takes {flag.Expected}.",
        ["schema"] = flag.IsRepeatable
            ? new JsonObject { ["type"] = "array", ["items"] = new JsonObject { ["type"] = "string" } }
            : new JsonObject { ["type"] = flag.ValueName switch { null => "boolean", "N" => "integer", _ => "string" } },
    };
}
