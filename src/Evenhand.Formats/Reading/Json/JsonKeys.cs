using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Formats.Reading.Json;

/// <summary>The keys of an instance in JSON. Those of the constraints are in <see cref="ConstraintCatalog"/>.</summary>
internal static class JsonKeys
{
    public const int NewestFormat = 3;

    public const string Format = "format";
    public const string Agents = "agents";
    public const string Items = "items";
    public const string Limits = "limits";
    public const string Valuations = "valuations";
    public const string Normalize = "normalize";
    public const string AgentAttributes = "agent_attributes";
    public const string ItemAttributes = "item_attributes";

    public static string[] All =>
        [Format, Agents, Items, Valuations, .. ConstraintCatalog.All.Select(kind =>
            kind.Key), Limits, AgentAttributes, ItemAttributes, Normalize];

    /// <summary>The key that does what a flag or a word of this name does.</summary>
    public static string? ForFlag(string key) => key.ToLowerInvariant().Replace('-', '_') switch
    {
        "values" or "preferences" or "utilities" or "bids" => Valuations,
        "people" => Agents,
        string word => ConstraintCatalog.All
            .FirstOrDefault(kind => kind.Flags.Any(flag => flag.Parameter == word) || kind.MistakenKeys.Split('|').Contains(word))?.Key,
    };
}
