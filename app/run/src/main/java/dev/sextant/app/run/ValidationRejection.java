package dev.sextant.app.run;

import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a server's validation errors from the other errors that come without data. */
public final class ValidationRejection {
    private static final Set<Integer> STATUSES = Set.of(200, 400, 422);

    /** The specification has no code for it, so each server has its own. */
    private static final Pattern VALIDATION_CODE = Pattern.compile(
            "(?i)(graphql_)?validation[-_]?(failed|error)|undefined(Field|Type|Directive)|argumentNotAccepted|missingRequiredArguments");

    private static final Pattern VALIDATION_WORDS = Pattern.compile(
            "(?i)^(validation error|cannot query field|unknown (field|argument|type|directive))|does(n't| not) exist on");

    /** Some servers call a wrong value of a variable a validation error too. */
    private static final Pattern ABOUT_A_VALUE =
            Pattern.compile("(?i)^variable .*(invalid value|not provided|must not be null|coerced null)");

    private static final Pattern ABOUT_ACCESS =
            Pattern.compile("(?i)authenticat|authori[sz]|forbidden|denied|permission|token|log(ged)? ?in|limit|exceed");

    private ValidationRejection() {}

    /** Whether the server found the document invalid, and so executed nothing. */
    public static boolean isOne(Response response) {
        return !response.hasData()
                && STATUSES.contains(response.status().orElse(200))
                && response.errors().stream().allMatch(error -> error.path().isEmpty())
                && response.errors().stream().anyMatch(ValidationRejection::isAboutTheDocument);
    }

    /** Without a code or known words, a location in the document is the sign. */
    private static boolean isAboutTheDocument(ResponseError error) {
        if (ABOUT_A_VALUE.matcher(error.message()).find()) {
            return false;
        }
        Object code = error.extensions().getOrDefault("code", error.extensions().get("classification"));
        if (VALIDATION_WORDS.matcher(error.message()).find()) {
            return true;
        }
        return code == null
                ? !error.locations().isEmpty()
                        && !ABOUT_ACCESS.matcher(error.message()).find()
                : VALIDATION_CODE.matcher(code.toString()).matches();
    }
}
