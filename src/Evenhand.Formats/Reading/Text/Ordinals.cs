namespace Evenhand.Formats.Reading.Text;

/// <summary>
/// Reads the place in "2nd choice", "Second", "Wunsch 2" or "pref2". The text is spelt as <see cref="CellText.WordKey"/> leaves it.
/// </summary>
internal static class Ordinals
{
    private const int LongestRank = 40;
    private const int MostDigits = 3;

    /// <summary>One line a language, from the first place on. A place may have several spellings.</summary>
    private static readonly Dictionary<string, int> Places = Index(
        "first/top second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth",
        "erste/erster/erst zweite/zweiter/zweit dritte/dritter/dritt vierte/vierter/viert funfte/funfter/funft",
        "premier/premiere deuxieme/seconde troisieme quatrieme cinquieme",
        "primera/primer/primero segunda/segundo tercera/tercer/tercero cuarta/cuarto quinta/quinto",
        "primeira/primeiro segunda terceira/terceiro quarta/quarto quinta",
        "prima/primo seconda/secondo terza/terzo quarta quinta",
        "eerste tweede derde vierde vijfde");

    private static readonly string[] Endings = ["st", "nd", "rd", "th", "er", "ere", "re", "e", "eme", "ieme", "de", "ste", "º", "ª"];

    private static readonly string[] ChoiceWords =
    [
        "choice", "choices", "preference", "preferences", "pref", "prefs", "preferred", "rank", "ranked", "ranking", "priority", "prio",
        "pick",
        "wish", "favorite", "favourite",
        "wahl", "wunsch", "praferenz", "prioritat", "rang",
        "choix", "voeu", "vœu", "priorite",
        "opcion", "eleccion", "preferencia", "prioridad", "opcao", "escolha", "scelta", "preferenza",
        "voorkeur", "keuze", "wybor", "выбор", "приоритет",
    ];

    public static bool IsChoiceWord(string word) => ChoiceWords.Contains(word);

    /// <summary>The rank that a whole cell states; null if it says anything else.</summary>
    public static int? RankIn(string key)
    {
        if (key.Length > LongestRank || Words(key) is not { Count: > 0 and <= 4 } words
            || PlaceAmong(words) is not var (place, isOrdinal, rest))
        {
            return null;
        }

        bool isChoice = rest.Count > 0 && rest.TrueForAll(word => IsChoiceWord(word) || word == "place");
        return place > 0 && (isChoice || (isOrdinal && rest.Count == 0)) ? place : null;
    }

    /// <summary>
    /// The one place that a heading mentions, and its other words: 2 and "project" for "Project 2". Null if it mentions none.
    /// An ordinal wins over a number, which may be that of the question.
    /// </summary>
    public static (int Place, bool IsOrdinal, List<string> Others)? PlaceAmong(List<string> words)
    {
        int? number = null;
        for (int index = 0; index < words.Count; index++)
        {
            bool isNumber = words[index].Length <= MostDigits && NumberText.TryWhole(words[index], out _);
            if (isNumber && index + 1 < words.Count && Endings.Contains(words[index + 1]) && NumberAt(words, index) > 0)
            {
                return (NumberAt(words, index), true, [.. words[..index], .. words[(index + 2)..]]);
            }

            // "Top" is a place only in "top choice": not in "your top 3".
            bool countsMany = words[index] == "top"
                && !(index + 1 < words.Count && IsChoiceWord(words[index + 1]) && words[index + 1][^1] != 's');
            if (!isNumber && !countsMany && Places.TryGetValue(words[index], out int place))
            {
                return (place, true, [.. words[..index], .. words[(index + 1)..]]);
            }

            // In "Choice 1, period 2" the place is the number that follows the word for a choice.
            number = isNumber && !(number > 0 && IsChoiceWord(words[number.Value - 1])) ? index : number;
        }

        return number is int last ? (NumberAt(words, last), false, [.. words[..last], .. words[(last + 1)..]]) : null;
    }

    /// <summary>The runs of letters and of digits. A compound such as "Erstwunsch" is two.</summary>
    public static List<string> Words(string key)
    {
        List<string> words = [];
        for (int start = 0, end = 1; start < key.Length; start = end++)
        {
            if (!char.IsLetterOrDigit(key[start]))
            {
                continue;
            }

            while (end < key.Length && char.IsLetterOrDigit(key[end]) && char.IsDigit(key[end]) == char.IsDigit(key[start]))
            {
                end++;
            }

            string word = key[start..end];
            string? tail = Array.Find(
                ["wunsch", "wahl", "choice"],
                ending => word.Length > ending.Length && word.EndsWith(ending, StringComparison.Ordinal));
            words.AddRange(tail is null ? [word] : [word[..^tail.Length], tail]);
        }

        return words;
    }

    private static int NumberAt(List<string> words, int index) => NumberText.TryWhole(words[index], out long number) ? (int)number : 0;

    private static Dictionary<string, int> Index(params string[] languages)
    {
        Dictionary<string, int> places = [];
        foreach (string[] language in Array.ConvertAll(languages, words => words.Split(' ')))
        {
            for (int place = 1; place <= language.Length; place++)
            {
                foreach (string spelling in language[place - 1].Split('/'))
                {
                    places[spelling] = place;
                }
            }
        }

        return places;
    }
}
