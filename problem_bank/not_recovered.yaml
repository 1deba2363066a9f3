# The numbered problems of the sources that are not in the bank, each with the reason.
workbook/6.21: The workbook only refers to another book for it.
