using System.Text.Json;
using Evenhand.Formats.Writing;
using Evenhand.Formats.Writing.Json;
using Evenhand.Formats.Writing.Plain;

namespace Evenhand.Formats;

/// <summary>Writes the answer to an <see cref="Appeal"/>. The stream need not seek, and is left open.</summary>
public static class AppealWriter
{
    /// <summary>Writes the answer in sentences, and what would change for whom.</summary>
    public static void WriteText(Appeal appeal, Stream output, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(appeal);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new();
        var wording = new AppealWording(appeal, options.Facts);
        using var page = new TextPage(output, options.Width, options.Color);
        page.Paragraph(wording.Question, Tone.Strong);
        page.Paragraph(wording.Answer);
        foreach (string consequence in wording.Consequences())
        {
            page.Paragraph(consequence, indent: 2);
        }
    }

    /// <summary>Writes the answer as data, with the whole division that gives her the item.</summary>
    public static void WriteJson(Appeal appeal, Stream output, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(appeal);
        ArgumentNullException.ThrowIfNull(output);
        Instance instance = appeal.Audit.Allocation.Instance;
        JsonOutput.Document(output, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("format", ResultFormat.Version);
            json.WriteString("rule", appeal.Rule.Id);
            json.WriteString("seed", appeal.Seed);
            json.WriteString("agent", instance.Agents[appeal.Agent]);
            json.WriteString("item", instance.Items[appeal.Item]);
            json.WriteString("reason", EnumNames.Id(appeal.Reason));
            json.WriteExact("cost", appeal.Reason == AppealReason.Unknown ? null : appeal.Cost);
            json.WriteExact("cost_at_least", appeal.LeastCost);
            json.WriteExact("cost_at_most", appeal.Reason == AppealReason.Unknown ? appeal.Cost : null);
            json.WriteString("aim", appeal.DecidingAim is { } aim ? EnumNames.Id(aim) : null);
            json.WriteExact("chance", appeal.Chance);
            json.WriteAnswer("reproduced", appeal.IsReproduced);
            json.WriteTexts("holders", appeal.Audit.Allocation.Holders(appeal.Item).Select(agent => instance.Agents[agent]));
            json.WriteTexts("losers", appeal.Losers.Select(agent => instance.Agents[agent]));
            json.WriteString("unfair_to", appeal.Unfairness is { } witness ? instance.Agents[witness.Agent] : null);
            json.WriteObject("alternative", appeal.Alternative, other => WriteAlternative(json, other));
            json.WriteString("text", new AppealWording(appeal, options?.Facts).Text);
            json.WriteEndObject();
        });
    }

    private static void WriteAlternative(Utf8JsonWriter json, Audit other)
    {
        json.WriteExact("welfare", other.Welfare);
        json.WriteAllocation("allocation", other.Allocation);
        json.WriteMoney("money", other.Allocation.Instance, other.Allocation.Money);
    }
}
