using System.Runtime.InteropServices;
using System.Text.Json;
using Evenhand.Formats;
using Evenhand.Formats.Reading.Saved;
using Evenhand.Formats.Writing;
using Evenhand.Page.Requests;

namespace Evenhand.Page.Operations;

/// <summary>The page's saved table, and what an operation needs with it. scripts/outcome/snapshot.js is the other end.</summary>
internal sealed class PageBody
{
    private readonly Parts parts;

    public PageBody(PageCall call)
    {
        try
        {
            Parts? sent = JsonSerializer.Deserialize<Parts>(call.Content.Span, JsonSerializerOptions.Web);
            parts = sent is { Table.ValueKind: JsonValueKind.Object } ? sent : throw Refusal.Bad("The body has no table.");
        }
        catch (JsonException error)
        {
            throw Refusal.Bad($"The body is not valid JSON: {error.Message}");
        }

        Reading = new Body(JsonMarshal.GetRawUtf8Value(parts.Table).ToArray(), call.Limits).AsFile("The table", new());
        Previous = parts.Previous is { } pairs ? Match(pairs) : null;
    }

    public ReadResult Reading { get; }

    public Instance Instance => Reading.Instance;

    public PreviousDivision? Previous { get; }

    public byte[] File => parts.File ?? throw Refusal.Bad("The body has no file.");

    /// <summary>Of the notes on reading, only what was assumed about dates and times says anything that the page does not show.</summary>
    public WriteOptions Layout => new()
    {
        Facts = Reading.Facts,
        Previous = Previous,
        Claims = parts.Claims,
        ReadingNotes = [.. Reading.Messages.Where(message => message.Kind == "other").Select(message => message.Text)],
    };

    public Allocation AsAllocation()
    {
        bool IsBundle(int[]? items) => items is not null && Array.TrueForAll(items, item => item >= 0 && item < Instance.Items.Count);
        if (parts.Bundles is not { } bundles || bundles.Length != Instance.Agents.Count || !Array.TrueForAll(bundles, IsBundle))
        {
            throw Refusal.Bad("'bundles' takes a list of items for each person.");
        }

        var allocation = Allocation.Create(Instance, bundles);
        bool isDrawn = parts.Table.TryGetProperty("options", out JsonElement options) && options.TextOf("rule") == Rule.Lottery.Id;
        return isDrawn ? allocation.AsLotteryOutcome()
            : parts.Money is not { } money ? allocation
            : money.Length == bundles.Length && Array.TrueForAll(money, amount => Rational.TryParse(amount, out _))
                ? allocation.WithMoney(money.Select(amount => Rational.Parse(amount)))
                : throw Refusal.Bad("'money' takes an amount for each person.");
    }

    /// <summary>A name on the page stays with its row or column, even if it is a number, so the pairs are matched by name alone.</summary>
    private PreviousDivision Match(Pair[] pairs)
    {
        ILookup<bool, Pair> byPresence = pairs.Distinct()
            .ToLookup(pair => Instance.IndexOfAgent(pair.Person) >= 0 && Instance.IndexOfItem(pair.Item) >= 0);
        ILookup<string, int> held = byPresence[true].ToLookup(pair => pair.Person, pair => Instance.IndexOfItem(pair.Item));
        return new(
            Allocation.Create(Instance, Instance.Agents.Select(person => held[person])),
            [.. byPresence[false].Select(pair => (pair.Person, pair.Item))]);
    }

    public sealed record Pair(string Person = "", string Item = "");

    /// <param name="Table">The draft.</param>
    /// <param name="Previous">The division from which changes are counted.</param>
    /// <param name="Bundles">The division on screen.</param>
    /// <param name="Money">What each person receives in it.</param>
    /// <param name="Claims">What is said of it on screen.</param>
    /// <param name="File">An opened file.</param>
    private sealed record Parts(
        JsonElement Table, Pair[]? Previous, int[][]? Bundles, string[]? Money, EarlierClaims? Claims, byte[]? File);
}
