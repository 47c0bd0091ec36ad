using System.Text.Json;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading;

/// <summary>What one of Evenhand's own results says of how it was made. Any other allocation says nothing.</summary>
internal sealed record RecordedSettings(Rule? Rule = null, string? Seed = null)
{
    public bool EvenLoads { get; private init; }

    public bool BestMinValue { get; private init; }

    public int? MaxChanges { get; private init; }

    /// <summary>Whether changes were counted from a previous division, which the result does not hold.</summary>
    public bool HadPrevious { get; private init; }

    /// <summary>For a document that has been read as an allocation, and so is valid.</summary>
    public static RecordedSettings InJson(ReadOnlySpan<byte> utf8)
    {
        var root = JsonElement.Parse(utf8, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        JsonElement? Field(string name, JsonValueKind kind) =>
            root.TryGetProperty(name, out JsonElement field) && field.ValueKind == kind ? field : null;
        return new(RuleNamed(Field("rule", JsonValueKind.String)?.GetString()), Given(Field("seed", JsonValueKind.String)?.GetString()))
        {
            EvenLoads = Field("even_loads", JsonValueKind.True) is not null,
            BestMinValue = Field("min_value", JsonValueKind.String) is not null,
            MaxChanges = Field("max_changes", JsonValueKind.Number) is { } most && most.TryGetInt32(out int count) && count >= 0
                ? count
                : null,
            HadPrevious = Field("changes", JsonValueKind.Object) is not null,
        };
    }

    /// <summary>The rule and the seed stand on one row, which sorting may have moved.</summary>
    public static RecordedSettings InRows(Table table)
    {
        int ColumnOf(string heading) =>
            Enumerable.Range(0, table.Width(0)).FirstOrDefault(column => table[0, column].SequenceEqual(heading), -1);
        string? Under(string heading) => ColumnOf(heading) is >= 0 and int column
            ? Enumerable.Range(1, table.RowCount - 1).Select(row => Given(table.Raw(row, column).ToString()))
                .FirstOrDefault(text => text is not null)
            : null;
        string? seed = Under("seed");
        return new(RuleNamed(Under("rule")), seed is ['\'', _, ..] && table.Delimiter is not null ? seed[1..] : seed)
        {
            HadPrevious = ColumnOf("former_item") >= 0,
        };
    }

    /// <summary>The options that were given, with what they leave open taken from the result.</summary>
    public DivideOptions Completing(DivideOptions given, Rule rule) => given with
    {
        SeedText = given.SeedText ?? Seed,
        Order = given.Order ?? (rule.TakesTurns && Seed is not null ? TurnOrder.Drawn : null),
        EvenLoads = given.EvenLoads || EvenLoads,
        BestMinValue = given.BestMinValue || BestMinValue,
        MaxChanges = given.MaxChanges ?? MaxChanges,
    };

    private static Rule? RuleNamed(string? id) => id is null ? null : Rule.Find(id);

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;
}
