using System.Text.Json;
using Evenhand.Formats.Reading.Json;
using Evenhand.Formats.Writing.Json;

namespace Evenhand.Formats.Writing.Instances;

/// <summary>Writes an instance's limits and wishes as <see cref="JsonLimits"/> reads them.</summary>
internal sealed class JsonLimitWriter(Instance instance, Utf8JsonWriter json, Action<string, IEnumerable<string>> writeNames)
{
    public void Write()
    {
        if (instance.Constraints.Limits.Count > 0)
        {
            json.WriteObjects(JsonKeys.Limits, instance.Constraints.Limits, Write);
        }
    }

    private void Write(Limit limit)
    {
        json.WriteString(JsonLimits.Name, limit.Name);
        if (limit.Each != LimitScope.Together)
        {
            json.WriteString(JsonLimits.Each, limit.Each == LimitScope.EachAgent ? JsonLimits.EachAgent : JsonLimits.EachItem);
        }

        WriteWeights(JsonKeys.Agents, limit.Agents, instance.Agents);
        WriteWeights(JsonKeys.Items, limit.Items, instance.Items);
        IReadOnlyList<string> subjects = limit.Each == LimitScope.EachAgent ? instance.Agents : instance.Items;
        WriteBound(JsonLimits.Min, limit.Min, limit.MinOfEach, subjects);
        WriteBound(JsonLimits.Max, limit.Max, limit.MaxOfEach, subjects);
        WriteFigure(JsonLimits.Cost, limit.Cost);
    }

    private void WriteWeights(string key, IReadOnlyDictionary<int, Rational>? weights, IReadOnlyList<string> names)
    {
        if (weights?.Values.All(weight => weight == 1) == true)
        {
            writeNames(key, weights.Keys.Select(owner => names[owner]));
        }
        else if (weights is not null)
        {
            json.WriteMap(key, weights, entry => WriteFigure(names[entry.Key], entry.Value));
        }
    }

    private void WriteBound(string key, Rational? forAll, IReadOnlyDictionary<int, Rational>? ofEach, IReadOnlyList<string> names)
    {
        if (ofEach is null)
        {
            WriteFigure(key, forAll);
            return;
        }

        IEnumerable<int> subjects = forAll is null ? ofEach.Keys : Enumerable.Range(0, names.Count);
        json.WriteMap(key, subjects, subject => WriteFigure(names[subject], ofEach.TryGetValue(subject, out Rational own) ? own : forAll));
    }

    private void WriteFigure(string key, Rational? figure)
    {
        if (figure is { } number)
        {
            json.WritePropertyName(key);
            JsonInstanceWriter.WriteNumber(json, number);
        }
    }
}
