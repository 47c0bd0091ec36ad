using System.Text.Json;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Json;

/// <summary>Reads the limits and wishes of an instance in JSON.</summary>
internal static class JsonLimits
{
    public const string Name = "name";
    public const string Each = "each";
    public const string EachAgent = "agent";
    public const string EachItem = "item";
    public const string Min = "min";
    public const string Max = "max";
    public const string Cost = "cost";

    private static readonly string[] Keys = [Name, Each, JsonKeys.Agents, JsonKeys.Items, Min, Max, Cost];

    public static void Read(JsonCursor json, JsonConstraints.Owners agents, JsonConstraints.Owners items, InstanceBuilder builder)
    {
        const string Expected = $"'{JsonKeys.Limits}' must be a list of objects";
        json.Expect(JsonTokenType.StartArray, Expected);
        for (int number = 1; json.NextElement(); number++)
        {
            json.Expect(JsonTokenType.StartObject, Expected);
            int start = json.Offset;
            try
            {
                builder.AddLimit(LimitOf(json, json.IndexKeys(), number, agents, items));
            }
            catch (InvalidInstanceException fault)
            {
                throw json.At(start).Error(fault.Message);
            }
        }
    }

    private static Limit LimitOf(
        JsonCursor json, Dictionary<string, int> parts, int number, JsonConstraints.Owners agents, JsonConstraints.Owners items)
    {
        if (parts.Keys.FirstOrDefault(key => !Keys.Contains(key)) is { } unknown)
        {
            string hint = Spelling.Hint(unknown, Keys, $"; it has {string.Join(", ", Keys)}");
            throw json.At(parts[unknown]).Error($"a limit has no key {Phrase.Quote(unknown)}{hint}");
        }

        LimitScope each = !parts.TryGetValue(Each, out int offset) ? LimitScope.Together : json.At(offset).Text() switch
        {
            EachAgent => LimitScope.EachAgent,
            EachItem => LimitScope.EachItem,
            _ => throw json.At(offset).Error($"'{Each}' must be \"{EachAgent}\" or \"{EachItem}\""),
        };
        JsonConstraints.Owners? subjects = each == LimitScope.EachAgent ? agents : each == LimitScope.EachItem ? items : null;
        var (min, minOfEach) = parts.TryGetValue(Min, out offset) ? Bound(json.At(offset), Min, subjects) : default;
        var (max, maxOfEach) = parts.TryGetValue(Max, out offset) ? Bound(json.At(offset), Max, subjects) : default;
        return new(parts.TryGetValue(Name, out offset) ? json.At(offset).Name() : $"Limit {number}")
        {
            Each = each,
            Agents = parts.TryGetValue(JsonKeys.Agents, out offset) ? Weights(json.At(offset), JsonKeys.Agents, agents) : null,
            Items = parts.TryGetValue(JsonKeys.Items, out offset) ? Weights(json.At(offset), JsonKeys.Items, items) : null,
            Min = min,
            Max = max,
            MinOfEach = minOfEach,
            MaxOfEach = maxOfEach,
            Cost = parts.TryGetValue(Cost, out offset) ? json.At(offset).Number() : null,
        };
    }

    private static (Rational? ForAll, Dictionary<int, Rational>? OfEach) Bound(
        JsonCursor json, string key, JsonConstraints.Owners? subjects) =>
        json.Token is not (JsonTokenType.StartObject or JsonTokenType.StartArray) ? (json.Number(), null)
        : json.Token == JsonTokenType.StartObject && subjects is not null ? (null, Weights(json, key, subjects))
        : throw json.Error($"'{key}' must be a number or, with '{Each}', a map from names to numbers");

    /// <summary>A map from names to numbers, or a list of names, each of which then weighs 1.</summary>
    private static Dictionary<int, Rational> Weights(JsonCursor json, string key, JsonConstraints.Owners owners)
    {
        Dictionary<int, Rational> weights = [];
        if (json.Token == JsonTokenType.StartObject)
        {
            JsonConstraints.ReadEach(json, key, owners, (weight, owner) => weights[owner] = weight.Number());
        }
        else
        {
            JsonConstraints.ReadItems(json, key, owners, owner => weights[owner] = 1);
        }

        return weights;
    }
}
