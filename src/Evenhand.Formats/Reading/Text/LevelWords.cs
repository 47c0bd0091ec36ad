namespace Evenhand.Formats.Reading.Text;

/// <summary>The usual words for each <see cref="Level"/>, spelt as <see cref="CellText.WordKey"/> leaves them.</summary>
internal static class LevelWords
{
    private const string Yes = "|yes|y|true|available|willing|ja|oui|si|sim|tak|ano|da|igen|kylla|evet|ya|oc|jes|ναι|да|так|نعم"
        + "|bai|是|はい|예|네|ใช่|wahr|vrai|✓|✔|☑|✅|√|👍|";

    private const string Maybe = "|maybe|perhaps|possibly|in a pinch|?|vielleicht|evtl|eventuell|peut-etre|peut etre"
        + "|quizas|quiza|tal vez|a lo mejor|forse|talvez|misschien|marteze"
        + "|kanske|kanskje|maske|ehka|moze|byc moze|mozna|mozno|mozda|talan|poate|belki|ισως|может быть|возможно|можливо|";

    private const string IfNeedBe = "|(ok)|(yes)|(ja)|(oui)|(si)|(✓)|(✔)|ifneedbe|if need be|if-need-be|if needed|if necessary"
        + "|under reserve|wenn notig|wenn notwendig|falls notig|notfalls|unter vorbehalt|si necessaire|si besoin|sous reserve"
        + "|si es necesario|en caso de ser necesario|se necessario|indien nodig|als het moet|se cal|si cal|sota reserva|felteteles"
        + "|falls erforderlich|wenn erforderlich|si es necessari|se for necessario|om nodvandigt|hvis nodvendigt|hvis nødvendigt"
        + "|tarvittaessa|ha szukseges|jesli trzeba|если нужно|при необходимости|gerekirse|";

    private const string No = "|no|n|false|not willing|nein|non|nao|nee|neen|nej|nei|ei|nie|ne|nem|nu|ket|hayır|hayir|οχι|нет|ні|لا"
        + "|ez|否|不|いいえ|아니요|아니오|khong|ไม่|falsch|faux|✗|✘|✕|✖|❌|☐|👎|";

    private const string NoAnswer = "|-|–|—|$-|$ -|£-|£ -|- €|€ -|no answer|no response|no bid|not entered|unknown|inconnu|unbekannt"
        + "|desconocido|desconegut|desconhecido|sconosciuto|onbekend|";

    private const string Conflict =
        "|conflict|coi|conflict of interest|unavailable|not available|konflikt|conflit|conflicto|conflitto|conflito"
        + "|nicht verfugbar|indisponible|no disponible|non disponibile|indisponivel|niet beschikbaar|";

    public static Level Of(string key)
    {
        string word = $"|{key}|";
        bool In(string words) => words.Contains(word, StringComparison.Ordinal);
        return key.Contains('|') ? Level.Unknown
            : key == "ok" ? Level.Ok
            : key == "eager" ? Level.Eager
            : key == "x" ? Level.Cross
            : In(Yes) ? Level.Yes
            : In(Maybe) ? Level.Maybe
            : In(IfNeedBe) ? Level.IfNeedBe
            : In(No) ? Level.No
            : IsNoAnswer(key) ? Level.NoAnswer
            : In(Conflict) ? Level.Conflict
            : Ordinals.RankIn(key) is not null ? Level.Ordinal
            : Level.Unknown;
    }

    public static bool IsNoAnswer(string key) => !key.Contains('|') && NoAnswer.Contains($"|{key}|", StringComparison.Ordinal);

    /// <summary>The English word whose --levels entry covers every word of the level.</summary>
    public static string? Name(Level level) => level switch
    {
        Level.Yes => "yes",
        Level.Maybe or Level.IfNeedBe => "maybe",
        Level.No => "no",
        Level.Conflict => "conflict",
        _ => null,
    };
}
