using System.Globalization;

namespace Evenhand.Page.Requests;

/// <summary>A request's parameters. One that is unknown, repeated or malformed is refused, never ignored.</summary>
internal sealed class Query
{
    private readonly ILookup<string, string> given;
    private readonly string[] known;

    public Query(Parameters parameters, params string[] known)
    {
        RefuseOthers(parameters, known);
        given = parameters.Values;
        this.known = known;
    }

    public static void RefuseOthers(Parameters parameters, params string[] known)
    {
        if (parameters.Values.Select(values => values.Key).FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw Refusal.Bad(
                $"'{unknown}' is not a parameter of {parameters.Of}, which takes "
                + $"{(known.Length == 0 ? "none" : string.Join(", ", known))}.");
        }
    }

    public string? Text(string name) => Texts(name) switch
    {
        [] => null,
        [string text] => text,
        _ => throw Refusal.Bad($"'{name}' is given twice."),
    };

    /// <summary>The values of a parameter that may be repeated.</summary>
    public string[] Texts(string name) => [.. given[name]];

    public bool Takes(string name) => known.Contains(name);

    public bool? Flag(string name) => Choice(name, "true", "false") is { } answer ? answer == "true" : null;

    public int? WholeNumber(string name) => Text(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number
        : throw Refusal.Bad($"'{name}' takes a whole number, not '{text}'.");

    public string? Choice(string name, params string[] choices) =>
        Text(name) is not { } text ? null : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal.Bad($"'{name}' takes one of {string.Join(", ", choices)}, not '{text}'.");

    public Rule NamedRule() => Choice("rule", [.. Rule.All.Select(rule => rule.Id)]) is { } id ? Rule.Find(id)! : Rule.All[0];

    public DivideOptions SearchOptions(Limits limits)
    {
        DivideOptions options = InstanceChoices.AddPriorities(this, new());
        if (Text("time_limit") is { } time)
        {
            double most = limits.TimeLimit.TotalSeconds;
            options = double.TryParse(time, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds >= 0
                && seconds <= most
                ? options with { TimeLimit = TimeSpan.FromSeconds(seconds) }
                : throw Refusal.Bad(
                    $"The time limit must be from 0 to {most} seconds, not '{time}'. 'evenhand divide' can search for longer.");
        }

        return options with
        {
            SeedText = Text("seed") is { } seed && string.IsNullOrWhiteSpace(seed)
                ? throw Refusal.Bad("'seed' cannot be empty.")
                : Text("seed"),
            Order = TurnOrder.Find(Choice("order", TurnOrder.Listed.Id, TurnOrder.Drawn.Id)),
        };
    }
}
