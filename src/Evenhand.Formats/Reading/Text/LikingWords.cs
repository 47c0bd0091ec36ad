namespace Evenhand.Formats.Reading.Text;

/// <summary>Reads the <see cref="Liking"/> in a heading such as "Okay", "Favourites" or "When can you not come?".</summary>
internal static class LikingWords
{
    private static readonly string[] Most =
        ["most", "love", "best", "favorite", "favorites", "favourite", "favourites", "prefer", "preferred", "ideal", "want", "like", "yes"];

    private static readonly string[] Okay = ["ok", "okay", "fine", "maybe", "acceptable", "willing", "neutral", "possible"];
    private static readonly string[] Free = ["can", "could", "able", "available", "availability", "free", "kann", "disponible"];
    private static readonly string[] Least = ["least", "dislike", "dislikes", "disliked", "avoid", "hate", "worst"];
    private static readonly string[] Suits = ["work", "works", "suit", "suits", "fit", "fits", "make", "attend", "come"];
    private static readonly string[] Not = ["not", "t", "nicht", "pas"];

    private static readonly string[] Never =
    [
        "cannot", "cant", "never", "unable", "unavailable", "unavailability", "busy", "conflict", "conflicts", "veto", "impossible",
        "absent", "away", "off", "blackout", "commitments", "booked", "indisponible", "indisponibilites", "verhindert",
    ];

    /// <summary>Only the first clause counts: "Mark when you are free (leave it blank if you cannot)".</summary>
    public static Liking Of(string heading)
    {
        List<string> words = Ordinals.Words(CellText.WordKey(heading).Split('(', '?', '[')[0].Split(" if ")[0].Split(". ")[0]);
        bool Has(string[] kind) => words.Exists(kind.Contains);
        bool wishes = Has(Most) || words.Contains("rather") || words.Contains("mind");
        return words is ["no" or "nein" or "non"] || (Has(Not) && (Has(Free) || Has(Okay) || (Has(Suits) && !wishes)))
                ? Liking.Never
            : Has(Never) ? (Has(Free) || Has(Not) ? Liking.Unsaid : Liking.Never)
            : (Has(Least) && !words.Contains("at")) || (Has(Not) && (Has(Most) || words.Contains("rather"))) ? Liking.Least
            : Has(Okay) || Has(Free) ? Liking.Okay
            : Has(Most) && !words.Contains("would") && !words.Contains("at") ? Liking.Most
            : Liking.Unsaid;
    }
}
